import { formatCount } from "../../../notation/numbers.ts";
import { roughTime } from "../../../studies/plan.ts";
import { Button } from "../../kit/controls/Button.tsx";
import { formatBytes } from "../../kit/format.ts";
import styles from "./studies.module.css";
import type { StudyRun } from "./useStudyRun.ts";

function statusOf({ state, message, cases, left, secondsLeft }: StudyRun): string {
  const count = `${formatCount(cases.length - left.length)} of ${formatCount(cases.length)} cases`;
  const time = roughTime(secondsLeft);
  const memory = formatBytes(Math.max(0, ...left.map(({ bytes }) => bytes)));
  return {
    running: `Computing: ${count}${secondsLeft > 5 ? `, ${time} to go` : ""}`,
    done: `All ${formatCount(cases.length)} cases were computed on this device. Click a value or a point to see one.`,
    waiting: `${count} are done. The rest take ${time}, and up to ${memory} of memory each.`,
    stopped: `${message} ${count} are done.`,
    refused: `${message}`,
  }[state];
}

/** How far a study has come, and the one thing that can be done about it. */
export function RunStatus({ run }: { run: StudyRun }) {
  const { state } = run;
  const action = {
    running: { label: "Cancel", onClick: run.cancel },
    waiting: { label: "Compute the rest", onClick: run.allowCostly },
    stopped: { label: "Resume", onClick: run.resume },
    done: undefined,
    refused: undefined,
  }[state];
  return (
    <div className={styles.status} data-state={state}>
      <p role="status" aria-busy={state === "running"}>
        {statusOf(run)}
      </p>
      {action && (
        <Button variant={state === "running" ? "plain" : "primary"} onClick={action.onClick}>
          {action.label}
        </Button>
      )}
      {action && <progress aria-label="Progress of the study" value={run.progress} />}
    </div>
  );
}
