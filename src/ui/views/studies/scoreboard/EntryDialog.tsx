import { ChevronLeft, ChevronRight } from "lucide-react";
import { useEffect, useMemo, useState } from "react";
import { FIELDS, type FieldName } from "../../../../fields/fields.ts";
import { HOME_CAMERA } from "../../../../render/camera.ts";
import type { Result } from "../../../../run/result.ts";
import { METHODS } from "../../../../solver/methods/methods.ts";
import { entryFinding } from "../../../../studies/trials/findings.ts";
import type { Contest, Entry } from "../../../../studies/trials/scoreboard.ts";
import type { Case } from "../../../../worker/jobs.ts";
import { sizeOf } from "../../../../worker/pace.ts";
import { pool } from "../../../../worker/pool.ts";
import { Button } from "../../../kit/controls/Button.tsx";
import { Segmented, Switch } from "../../../kit/controls/Choice.tsx";
import { Dialog } from "../../../kit/controls/Dialog.tsx";
import { Notation } from "../../../kit/plot/Notation.tsx";
import { Pane } from "../../../pane/Pane.tsx";
import { captionFor } from "../../../parts/solve/captions.ts";
import { isMeshField } from "../../../parts/solve/useSolve.ts";
import { openCase } from "../openCase.ts";
import { caseOf, pressureRange } from "./looks.ts";
import styles from "./scoreboard.module.css";
import { VerdictMark } from "./VerdictMark.tsx";

const TABS: { value: FieldName; label: string }[] = [
  { value: "pressure", label: "Pressure" },
  { value: "pressureError", label: "Error" },
  { value: "worstMode", label: "Worst mode" },
  { value: "worstModeL2", label: "In L²" },
  { value: "share", label: "Stabilisation" },
  { value: "aspect", label: "Mesh" },
];

const OVERLAYS = ["cells", "outline"] as const;

/** The last result stays until the next one is ready. */
function useResult(wanted: Case) {
  const [found, setFound] = useState<{ wanted?: Case; result?: Result; failure?: string }>({});
  useEffect(() => {
    const leaving = new AbortController();
    pool.run("solve", wanted, { lane: "entry", bytes: sizeOf(wanted).bytes, signal: leaving.signal }).then(
      (result) => setFound({ wanted, result }),
      (error: Error) => leaving.signal.aborted || setFound({ wanted, failure: error.message }),
    );
    return () => leaving.abort();
  }, [wanted]);
  return { ...found, isBehind: found.wanted !== wanted };
}

interface DialogProps {
  contest: Contest;
  row: number;
  field: FieldName;
  onChange(change: { row: number } | { field: FieldName }): void;
  onClose(): void;
}

/** The pictures behind one entry. The camera stays while one steps through the methods. */
export function EntryDialog({ contest, row, field: chosen, onChange, onClose }: DialogProps) {
  const entry: Entry = contest.entries[row];
  const { method, verdict } = entry;
  // The study's report is made anew as answers arrive, and its cases stay the same.
  const [cases] = useState(() => contest.entries.map((one) => caseOf(contest, one)));
  const needsModes = FIELDS[chosen].needs !== undefined;
  const wanted = useMemo(
    () => ({ ...cases[row], options: { ...cases[row].options, infSup: needsModes } }),
    [cases, row, needsModes],
  );
  const { result, failure, isBehind } = useResult(wanted);
  const [camera, setCamera] = useState(HOME_CAMERA);
  const [surface, setSurface] = useState(!contest.imported);
  const tabs = TABS.filter(({ value }) => !result || FIELDS[value].needs || FIELDS[value].available(result));
  const field = tabs.some(({ value }) => value === chosen) ? chosen : "pressure";
  const { peak } = contest;
  const range = useMemo(() => pressureRange({ peak }), [peak]);
  const shown = result && FIELDS[field].available(result) ? result : undefined;
  const step = (way: number) => onChange({ row: (row + way + cases.length) % cases.length });
  return (
    <Dialog title={contest.title} wide onClose={onClose}>
      <div className={styles.finding}>
        <Button icon={ChevronLeft} label="Previous method" onClick={() => step(-1)} />
        <Button icon={ChevronRight} label="Next method" onClick={() => step(1)} />
        <p aria-live="polite">
          <strong>
            {verdict && <VerdictMark verdict={verdict} />}
            <span>
              <Notation text={verdict ? `${method.label}: ${verdict}` : method.label} />
            </span>
          </strong>
          <Notation text={`${METHODS[method.stab].summary}. ${entryFinding(contest, entry)}`} />
        </p>
      </div>
      <div className={styles.picture} aria-busy={isBehind}>
        {failure ? (
          <p>{failure}</p>
        ) : (
          <Pane
            {...{ field, camera }}
            result={shown}
            title={FIELDS[field].label}
            heading={
              <Segmented
                label="Picture"
                options={tabs}
                value={field}
                onChange={(field) => onChange({ field })}
              />
            }
            overlays={OVERLAYS}
            surface={surface && !isMeshField(field)}
            exaggerate
            magnifier={isMeshField(field)}
            range={field === "pressure" ? range : undefined}
            onCamera={setCamera}
            caption={shown && <Notation text={captionFor(field, shown)} />}
          />
        )}
      </div>
      <div className={styles.actions}>
        <Switch on={surface} onChange={setSurface}>
          As a surface
        </Switch>
        <Button variant="primary" onClick={() => openCase(entry.settings, field)}>
          Open in Explore
        </Button>
      </div>
    </Dialog>
  );
}
