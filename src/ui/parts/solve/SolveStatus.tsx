import { CircleAlert, CirclePause } from "lucide-react";
import { cancelSolves, resumeSolves } from "../../../store/solves.ts";
import type { Stop } from "../../../worker/liveSolve.ts";
import { Button } from "../../kit/controls/Button.tsx";
import { type NoticesShown, ResultNotices } from "./ResultNotices.tsx";
import styles from "./solve.module.css";
import { useSolve } from "./useSolve.ts";

const RESUME_LABELS = {
  cancelled: "Solve again",
  crashed: "Try again",
  held: "Solve it",
  refused: undefined,
};

/** Says why a pane has no picture. */
function StopMessage({ stop: { kind, message }, onResume }: { stop: Stop; onResume(): void }) {
  const isFault = kind === "refused" || kind === "crashed";
  return (
    <div className={styles.stop} data-fault={isFault}>
      {isFault ? <CircleAlert aria-hidden /> : <CirclePause aria-hidden />}
      <p role={isFault ? "alert" : "status"}>{message}</p>
      {RESUME_LABELS[kind] && (
        <Button variant="primary" onClick={onResume}>
          {RESUME_LABELS[kind]}
        </Button>
      )}
    </div>
  );
}

/** Fades in only when the wait is long enough to notice. */
function ProgressBar({ stage, fraction, onCancel }: { stage: string; fraction?: number; onCancel(): void }) {
  return (
    <div className={styles.progress}>
      <span>{stage}…</span>
      <progress aria-label="Progress" value={fraction} />
      <Button onClick={onCancel}>Cancel</Button>
    </div>
  );
}

/** Over a pane: the progress of its solve, why it stopped, or what to know about its result. */
export function SolveStatus({ name, notices }: { name: string; notices: NoticesShown }) {
  const { stop, busy, progress } = useSolve(name, ({ stop, busy, progress }) => ({ stop, busy, progress }));
  if (stop) return <StopMessage stop={stop} onResume={resumeSolves} />;
  return (
    <>
      <ResultNotices solve={name} shown={notices} />
      {busy && progress && <ProgressBar {...progress} onCancel={cancelSolves} />}
    </>
  );
}
