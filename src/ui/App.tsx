import { Suspense } from "react";
import { useStore } from "../store/store.ts";
import { LessonFrame } from "./lessons/LessonFrame.tsx";
import { DropZone } from "./mesh/FileMenu.tsx";
import { StageProvider } from "./pane/StageProvider.tsx";
import { Room } from "./room/Room.tsx";
import { ErrorBoundary } from "./shell/ErrorBoundary.tsx";
import { Notices } from "./shell/Notices.tsx";
import styles from "./shell/shell.module.css";
import { TopBar } from "./shell/TopBar.tsx";
import { VIEWS } from "./views.ts";

export function App() {
  const view = useStore((state) => state.view);
  const { Component } = VIEWS[view];
  return (
    <StageProvider>
      <div className={styles.app}>
        <TopBar />
        <LessonFrame>
          <ErrorBoundary key={view}>
            <Suspense fallback={<main aria-busy />}>
              <Component />
            </Suspense>
          </ErrorBoundary>
        </LessonFrame>
        <Notices />
        <DropZone />
        <Room />
      </div>
    </StageProvider>
  );
}
