import { type ReactNode, Suspense } from "react";
import { useStore } from "../../../store/store.ts";
import { useCollecting } from "../../parts/lessons/collecting.ts";
import { earlierState } from "./earlierState.ts";
import styles from "./frame.module.css";
import { late } from "../../kit/late.ts";

const LessonCard = late(() => import("./LessonCard.tsx"));
const Collector = late(() => import("./Collector.tsx"));

/** Puts the open lesson, and the bar that collects states, above whichever view is on show. */
export function LessonFrame({ children }: { children: ReactNode }) {
  const hasLesson = useStore((state) => state.lesson !== "");
  const hasPicture = useStore((state) => state.view !== "lessons");
  const isCollecting = useCollecting((state) => state.into !== undefined);
  return (
    <div className={styles.frame} data-lesson={hasLesson}>
      <div className={styles.band}>
        <Suspense fallback={<div aria-busy />}>
          {hasLesson && <LessonCard earlier={earlierState()} />}
          {isCollecting && hasPicture && <Collector />}
        </Suspense>
      </div>
      {children}
    </div>
  );
}
