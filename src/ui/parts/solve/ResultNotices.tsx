import { X } from "lucide-react";
import { useState } from "react";
import { PINNED_SOLVE } from "../../../store/panes.ts";
import { canCheck, checkWithTaylorHood } from "../../../store/secondOpinion.ts";
import { useStore } from "../../../store/store.ts";
import { Button } from "../../kit/controls/Button.tsx";
import { Subscripts } from "../../kit/controls/Subscripts.tsx";
import styles from "./solve.module.css";
import { useSolve } from "./useSolve.ts";

/** Remarks are on the problem, so of several methods' panes one has them. A doubt is on one method's result. */
export type NoticesShown = "all" | "doubts" | "none";

/** What to know about a pane's result. A doubt comes from the last measured result, so that it holds still in a drag. */
export function ResultNotices({ solve, shown }: { solve: string; shown: NoticesShown }) {
  const { remarks, finding, cause, subject } = useSolve(solve, ({ result, trueMesh, complete }) => ({
    remarks:
      trueMesh || shown !== "all"
        ? ""
        : result?.notices.flatMap(({ message, doubt }) => (doubt ? [] : message)).join(" "),
    ...complete?.notices.find(({ doubt }) => doubt)?.doubt,
    subject: complete && [complete.settings.scene, complete.settings.stab, complete.solution.unknowns].join(),
  }));
  const isUnchecked = useStore(canCheck) && solve !== PINNED_SOLVE;
  const isComparing = useStore(({ view }) => view === "compare");
  const settings = useSolve(solve, ({ complete }) =>
    isComparing && finding ? complete?.settings : undefined,
  );
  const [dismissed, setDismissed] = useState<string>();
  const notice = `${subject} ${remarks} ${cause}`;
  if (shown === "none" || !(remarks || finding) || dismissed === notice) return null;
  return (
    <div className={styles.notice}>
      <p role="status">
        {finding && <b>{finding} </b>}
        {isUnchecked && cause && <Subscripts>{`${cause} `}</Subscripts>}
        {remarks}
      </p>
      <Button icon={X} variant="quiet" label="Hide this notice" onClick={() => setDismissed(notice)} />
      {finding && isUnchecked && (
        <Button variant="primary" onClick={() => checkWithTaylorHood(settings)}>
          Check with Taylor-Hood
        </Button>
      )}
    </div>
  );
}
