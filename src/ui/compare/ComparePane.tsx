import { X } from "lucide-react";
import { useState } from "react";
import type { Range } from "../../fields/field.ts";
import { FIELDS } from "../../fields/fields.ts";
import type { Result } from "../../run/result.ts";
import { SCENES } from "../../scenes/scenes.ts";
import { STABILISATIONS, type StabilisationName } from "../../solver/stabilisation/stabilisations.ts";
import { PANE_COUNT, PANE_KINDS, type PaneKind } from "../../store/params.ts";
import { type AppState, setParams, useStore } from "../../store/store.ts";
import { Button } from "../controls/Button.tsx";
import { Segmented } from "../controls/Choice.tsx";
import { formatTyped } from "../format.ts";
import { LivePane } from "../solve/LivePane.tsx";
import { Accuracy } from "../solve/Readouts.tsx";
import { useSolve } from "../solve/useSolve.ts";
import { fieldOf, solveNameOf } from "./cases.ts";
import styles from "./compare.module.css";
import { isSameProblem, verdict } from "./verdict.ts";

export const hasExact = ({ settings }: AppState): boolean =>
  SCENES[settings.scene].exact?.(settings) !== undefined;

const labelOf = (kind: PaneKind) => (kind === "exact" ? "Exact" : STABILISATIONS[kind].label);

function Weight({ stab }: { stab: StabilisationName }) {
  const gamma = useStore((state) => state.settings.gamma);
  const { gammaFactor, label } = STABILISATIONS[stab];
  const hint = `On regular cells ${label.replace("_", " ")} with ${gammaFactor}γ equals S with γ`;
  return (
    <span className={styles.weight} title={gammaFactor === 1 ? undefined : hint}>
      {gammaFactor !== 1 && gammaFactor}γ = {formatTyped(gammaFactor * gamma)}
    </span>
  );
}

/** How the pane stands against the first computed one. It holds still while one of the two is ahead. */
function useVerdict(kind: PaneKind, panes: readonly PaneKind[]): string | undefined {
  const own = useSolve(solveNameOf(kind, panes), (state) => state.complete);
  const reference = useSolve(solveNameOf("exact", panes), (state) => state.complete);
  const [held, setHeld] = useState<{ own?: Result; reference?: Result; text?: string }>({});
  const isNew = held.own !== own || held.reference !== reference;
  if (isNew && (!own || !reference || own === reference)) setHeld({ own, reference });
  else if (isNew && own && reference && isSameProblem(own, reference))
    setHeld({ own, reference, text: verdict(own, reference) });
  return held.text;
}

export function ComparePane({
  index,
  kind,
  range,
}: {
  index: number;
  kind: PaneKind;
  range: Range | undefined;
}) {
  const panes = useStore((state) => state.panes);
  const chosenField = useStore((state) => state.field);
  const exactIsKnown = useStore(hasExact);
  const comparison = useVerdict(kind, panes);
  const field = fieldOf(kind, chosenField);
  const solve = solveNameOf(kind, panes);
  const isPreview = useSolve(solve, (state) => state.trueMesh !== undefined);
  const options = PANE_KINDS.filter((value) => value !== "exact" || exactIsKnown || kind === "exact").map(
    (value) => ({
      value,
      label: labelOf(value),
      hint: value === "exact" ? "The exact solution" : STABILISATIONS[value].summary,
    }),
  );
  const missing = `The exact solution has no ${FIELDS[chosenField].label.toLowerCase()} to show: this is its pressure, on its own scale.`;
  return (
    <div className={styles.pane} role="group" aria-label={`Pane ${index + 1}`}>
      <LivePane
        solve={solve}
        field={field ?? "exactPressure"}
        range={field && range}
        title={`${FIELDS[field ?? "exactPressure"].label}${kind === "exact" ? "" : ` with ${labelOf(kind)}`}, pane ${index + 1}`}
        caption={
          field ? (chosenField.startsWith("pressure") && !isPreview ? comparison : undefined) : missing
        }
        quiet={index > 0}
        heading={
          <Segmented
            label={`Method of pane ${index + 1}`}
            options={options}
            value={kind}
            onChange={(chosen) => setParams({ panes: panes.with(index, chosen) })}
          />
        }
        extras={
          <>
            {kind !== "exact" && <Weight stab={kind} />}
            {panes.length > PANE_COUNT[0] && (
              <Button
                icon={X}
                variant="quiet"
                label={`Remove pane ${index + 1}`}
                onClick={() => setParams({ panes: panes.toSpliced(index, 1) })}
              />
            )}
          </>
        }
      />
      <div className={styles.errors} data-compact={panes.length > 3}>
        {kind !== "exact" && <Accuracy solve={solve} />}
      </div>
    </div>
  );
}
