import { lazy, type ReactNode, Suspense } from "react";
import { useStore } from "../../store/store.ts";
import { useCollecting } from "./collecting.ts";
import styles from "./frame.module.css";
import { orNothing } from "./orNothing.ts";

const LessonCard = lazy(() => import("./LessonCard.tsx").catch(orNothing));
const Collector = lazy(() => import("./Collector.tsx").catch(orNothing));

/** Puts the open lesson, and the bar that collects states, above whichever view is on show. */
export function LessonFrame({ children }: { children: ReactNode }) {
  const hasLesson = useStore((state) => state.lesson !== "");
  const hasPicture = useStore((state) => state.view !== "lessons");
  const isCollecting = useCollecting((state) => state.into !== undefined);
  return (
    <div className={styles.frame} data-lesson={hasLesson}>
      <div className={styles.band}>
        <Suspense fallback={<div aria-busy />}>
          {hasLesson && <LessonCard />}
          {isCollecting && hasPicture && <Collector />}
        </Suspense>
      </div>
      {children}
    </div>
  );
}
