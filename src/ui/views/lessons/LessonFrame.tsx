import { type ReactNode, Suspense } from "react";
import { useScreen } from "../../../store/screen.ts";
import { usePhone } from "../../kit/useMedia.ts";
import { useDomainAspect } from "../../parts/solve/useDomainAspect.ts";
import { useStore } from "../../../store/store.ts";
import { useCollecting } from "../../parts/lessons/collecting.ts";
import { earlierState } from "./earlierState.ts";
import styles from "./frame.module.css";
import { late } from "../../kit/late.ts";

const LessonCard = late(() => import("./LessonCard.tsx"));
const Collector = late(() => import("./Collector.tsx"));

/** On a low screen a lesson stands beside square pictures, unless more than two of them need the width. */
function useIsBeside(): boolean {
  const phone = usePhone();
  const presenting = useScreen((screen) => screen.presenting);
  const isSquare = useDomainAspect() < 1.6;
  const hasFewPanes = useStore(
    ({ view, panes, patchLab }) =>
      view === "flow" || (view === "explore" && !patchLab) || (view === "compare" && panes.length < 3),
  );
  return phone ? phone === "sideways" : presenting && isSquare && hasFewPanes;
}

/** Puts the open lesson, and the bar that collects states, above or beside whichever view is on show. */
export function LessonFrame({ children }: { children: ReactNode }) {
  const hasLesson = useStore((state) => state.lesson !== "");
  const hasPicture = useStore((state) => state.view !== "lessons");
  const isCollecting = useCollecting((state) => state.into !== undefined);
  const isBeside = useIsBeside() && hasLesson;
  return (
    <div className={styles.frame} data-lesson={hasLesson} data-beside={isBeside}>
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
