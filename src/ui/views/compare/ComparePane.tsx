import { Pin, X } from "lucide-react";
import { useState } from "react";
import type { Range } from "../../../fields/field.ts";
import { FIELDS } from "../../../fields/fields.ts";
import type { Result } from "../../../run/result.ts";
import { SCENES } from "../../../scenes/scenes.ts";
import { METHODS, type MethodName } from "../../../solver/methods/methods.ts";
import { PANE_COUNT, type PaneKind } from "../../../store/params.ts";
import { type AppState, setParams, useStore } from "../../../store/store.ts";
import { Button } from "../../kit/controls/Button.tsx";
import { Select } from "../../kit/controls/Choice.tsx";
import { Subscripts } from "../../kit/controls/Subscripts.tsx";
import { formatTyped } from "../../kit/format.ts";
import { LivePane } from "../../parts/livePane/LivePane.tsx";
import { Accuracy } from "../../parts/solve/Readouts.tsx";
import { useSolve } from "../../parts/solve/useSolve.ts";
import { fieldOf, isStabilisation, LIVE_KINDS, nameOf, solveNameOf, wipeOf } from "./cases.ts";
import styles from "./compare.module.css";
import { pin, pinnedCaption, pinnedSettings, sinceThen, unpin } from "./pinning.ts";
import { isSameProblem, verdict } from "./verdict.ts";
import { WipeDivider } from "./Wipe.tsx";

export const hasExact = ({ settings }: AppState): boolean =>
  SCENES[settings.scene].exact?.(settings) !== undefined;

function Weight({ stab, isPinned }: { stab: MethodName; isPinned: boolean }) {
  const gamma = useStore((state) => (isPinned ? pinnedSettings(state) : state.settings).gamma);
  const { gammaFactor, label } = METHODS[stab];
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

/** What has changed since the pane was pinned, and what that did to the same stabilisation, or else the first. */
function usePinnedCaption(kind: PaneKind, stab: PaneKind, panes: readonly PaneKind[]): string | undefined {
  const isPinned = kind === "pinned";
  const change = useStore((state) =>
    isPinned ? pinnedCaption(pinnedSettings(state), state.settings) : undefined,
  );
  const [then, now] = [
    useSolve(solveNameOf(kind, panes), (state) => state.complete),
    useSolve(solveNameOf(panes.includes(stab) ? stab : "exact", panes), (state) => state.complete),
  ];
  return change && change + sinceThen(then, now);
}

function MethodChooser({ index, kind }: { index: number; kind: PaneKind }) {
  const panes = useStore((state) => state.panes);
  const exactIsKnown = useStore(hasExact);
  const options = LIVE_KINDS.filter((value) => value !== "exact" || exactIsKnown || kind === "exact").map(
    (value) => ({
      value,
      label: isStabilisation(value)
        ? `${nameOf(value).replace("_", " ")}: ${METHODS[value].summary}`
        : "Exact solution",
    }),
  );
  return (
    <div className={styles.method}>
      <span aria-hidden>
        <Subscripts>{nameOf(kind)}</Subscripts>
      </span>
      <Select<PaneKind>
        label={`Method of pane ${index + 1}`}
        variant="title"
        options={options}
        value={kind}
        onChange={(chosen) => setParams({ panes: panes.with(index, chosen) })}
      />
    </div>
  );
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
  const isLocked = useStore((state) => state.lock !== undefined);
  const chosenField = useStore((state) => state.field);
  const isPinned = kind === "pinned";
  const stab = useStore((state) => (isPinned ? pinnedSettings(state).stab : isStabilisation(kind) && kind));
  const method = stab && `${isPinned ? "pinned " : ""}${METHODS[stab].label}`;
  const comparison = useVerdict(kind, panes);
  const sincePinned = usePinnedCaption(kind, stab || kind, panes);
  const field = fieldOf(kind, chosenField);
  const solve = solveNameOf(kind, panes);
  const isPreview = useSolve(solve, (state) => state.trueMesh !== undefined);
  const wipe = useStore(wipeOf);
  const half = wipe === undefined ? undefined : index === 0 ? "left" : "right";
  const missing = `The exact solution has no ${FIELDS[chosenField].label.toLowerCase()} to show: this is its pressure, on its own scale.`;
  return (
    <div className={styles.pane} role="group" aria-label={`Pane ${index + 1}`} data-half={half}>
      <LivePane
        solve={solve}
        field={field ?? "exactPressure"}
        range={field && range}
        fit={!field ? "own" : isLocked ? "never" : "shared"}
        sharesBar={field !== undefined}
        wipe={half === "right" ? wipe : undefined}
        title={`${FIELDS[field ?? "exactPressure"].label}${method ? ` with ${method}` : ""}, pane ${index + 1}`}
        caption={
          sincePinned ??
          (field ? (chosenField.startsWith("pressure") && !isPreview ? comparison : undefined) : missing)
        }
        quiet={index > 0}
        heading={
          isPinned && stab ? (
            <h2>
              <Subscripts>{`Pinned ${METHODS[stab].label}`}</Subscripts>
            </h2>
          ) : (
            <MethodChooser {...{ index, kind }} />
          )
        }
        extras={
          <>
            {stab && <Weight {...{ stab, isPinned }} />}
            {stab && (
              <Button
                icon={Pin}
                variant="quiet"
                label={`Pin pane ${index + 1}`}
                title={isPinned ? "Let go of the pinned result" : "Pin this result, for before and after"}
                aria-pressed={isPinned}
                onClick={isPinned ? unpin : () => pin(index, stab)}
              />
            )}
            {!isPinned && panes.length > PANE_COUNT[0] && (
              <Button
                icon={X}
                variant="quiet"
                label={`Remove pane ${index + 1}`}
                onClick={() => setParams({ panes: panes.toSpliced(index, 1) })}
              />
            )}
          </>
        }
      >
        {half === "right" && wipe !== undefined && <WipeDivider share={wipe} />}
      </LivePane>
      <div className={styles.errors} data-of={chosenField.startsWith("velocity") ? "velocity" : "pressure"}>
        {kind !== "exact" && <Accuracy solve={solve} />}
      </div>
    </div>
  );
}
