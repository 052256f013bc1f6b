import { Suspense } from "react";
import type { Stage } from "../../render/stage.ts";
import { useStore } from "../../store/store.ts";
import { LessonFrame } from "../views/lessons/LessonFrame.tsx";
import { DropZone } from "../parts/mesh/FileMenu.tsx";
import { StageProvider } from "../pane/StageProvider.tsx";
import { ModesAndDialogs } from "./ModesAndDialogs.tsx";
import { ErrorBoundary } from "./ErrorBoundary.tsx";
import { Notices } from "./Notices.tsx";
import styles from "./shell.module.css";
import { TopBar } from "./TopBar.tsx";
import { VIEWS } from "./views.ts";

export function App({ stage }: { stage: Stage }) {
  const view = useStore((state) => state.view);
  const Component = VIEWS[view];
  return (
    <StageProvider stage={stage}>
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
        <ModesAndDialogs />
      </div>
    </StageProvider>
  );
}
