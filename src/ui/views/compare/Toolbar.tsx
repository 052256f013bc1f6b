import { Lock, LockOpen, Plus } from "lucide-react";
import type { ReactNode } from "react";
import type { Range } from "../../../fields/field.ts";
import { FIELDS } from "../../../fields/fields.ts";
import { formatTyped, toKeyboard } from "../../../notation/numbers.ts";
import { parseInRange } from "../../../settings/parse.ts";
import { PANE_COUNT, type PaneKind } from "../../../store/panes.ts";
import { setParams, useStore } from "../../../store/store.ts";
import { Button } from "../../kit/controls/Button.tsx";
import { TextBox } from "../../kit/controls/TextBox.tsx";
import { FieldSelect } from "../../parts/solve/FieldSelect.tsx";
import { hasExact } from "./cases.ts";
import styles from "./compare.module.css";
import { WipeButton } from "./Wipe.tsx";

/** Locks the scale as it is, or at a typed limit. */
function ScaleLock({ range }: { range: Range | undefined }) {
  const locked = useStore((state) => state.lock !== undefined);
  const { scale } = useStore((state) => FIELDS[state.field]);
  function lockAt(text: string) {
    const least = scale === "signed" ? 0 : (range?.min ?? 0);
    const max = parseInRange(
      "The scale's limit",
      text,
      least ? Number((1.1 * least).toPrecision(2)) : 1e-20,
      1e20,
    );
    setParams({ lock: { min: scale === "signed" ? -max : least, max } });
  }
  if (scale === "categories") return null;
  return (
    <div className={styles.scale}>
      <span>{scale === "signed" && (!range || range.min === -range.max) ? "Scale ±" : "Scale to"}</span>
      <TextBox
        label="Limit of the scale"
        text={range ? formatTyped(range.max) : ""}
        onCommit={(text) => lockAt(toKeyboard(text))}
      />
      <Button
        icon={locked ? Lock : LockOpen}
        label="Lock the scale"
        aria-pressed={locked}
        disabled={!range}
        onClick={() => setParams({ lock: locked ? undefined : range })}
      />
    </div>
  );
}

/** A new pane shows the first of these that is missing. */
const NEXT_PANES: PaneKind[] = ["S", "S2", "Scip", "exact", "TH"];

function AddPane() {
  const panes = useStore((state) => state.panes);
  const exactIsKnown = useStore(hasExact);
  const next = NEXT_PANES.find((kind) => !panes.includes(kind) && (kind !== "exact" || exactIsKnown)) ?? "S";
  return (
    <Button
      icon={Plus}
      aria-label="Add pane"
      disabled={panes.length >= PANE_COUNT[1]}
      onClick={() => setParams({ panes: [...panes, next] })}
    >
      <span>Pane</span>
    </Button>
  );
}

/** What all panes share. The children are their colour bar. */
export function Toolbar({ range, children }: { range: Range | undefined; children: ReactNode }) {
  const field = useStore((state) => state.field);
  return (
    <div className={styles.toolbar}>
      <FieldSelect label="Field" value={field} onChange={(field) => setParams({ field, lock: undefined })} />
      <div className={styles.colourBar}>{children}</div>
      <ScaleLock range={range} />
      <WipeButton />
      <AddPane />
    </div>
  );
}
