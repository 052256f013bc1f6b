import { Pin, X } from "lucide-react";
import { useState } from "react";
import type { Range } from "../../../fields/field.ts";
import { FIELDS } from "../../../fields/fields.ts";
import type { Result } from "../../../run/result.ts";
import { methodOf, PANE_COUNT, type PaneKind } from "../../../store/panes.ts";
import { setParams, useStore } from "../../../store/store.ts";
import { Button } from "../../kit/controls/Button.tsx";
import { Subscripts } from "../../kit/controls/Subscripts.tsx";
import { formatShare } from "../../kit/formatShare.ts";
import { labelOf } from "../../parts/instruments/source.ts";
import { LivePane } from "../../parts/livePane/LivePane.tsx";
import { Accuracy, Figures } from "../../parts/solve/Readouts.tsx";
import { useSolve } from "../../parts/solve/useSolve.ts";
import {
  computedPanes,
  DIFFERENCE_SOLVE,
  fieldOf,
  nameOf,
  ownFieldOf,
  solveNameOf,
  wipeOf,
} from "./cases.ts";
import styles from "./compare.module.css";
import { MethodMenu, PaneGamma } from "./PaneMethod.tsx";
import { pin, pinnedCaption, pinnedSettings, sinceThen, unpin } from "./pinning.ts";
import { differenceVerdict, isSameProblem, verdict } from "./verdict.ts";
import { WipeDivider } from "./Wipe.tsx";

/** How the pane stands against the first computed one. It holds still while one of the two is ahead. */
function useVerdict(kind: PaneKind, panes: readonly PaneKind[]): string | undefined {
  // Without errors to compare, a pane of the difference says it all.
  const leavesIt = panes.includes("difference");
  const own = useSolve(solveNameOf(kind, panes), ({ complete }) =>
    leavesIt && !complete?.errors ? undefined : complete,
  );
  const reference = useSolve(solveNameOf("exact", panes), (state) => state.complete);
  const [held, setHeld] = useState<{ own?: Result; reference?: Result; text?: string }>({});
  const isNew = held.own !== own || held.reference !== reference;
  if (isNew && (!own || !reference || own === reference)) setHeld({ own, reference });
  else if (isNew && own && reference && isSameProblem(own, reference))
    setHeld({ own, reference, text: verdict(own, reference) });
  return held.text;
}

/** What has changed since the pane was pinned, and what that did to the same method, or else the first. */
function usePinnedCaption(kind: PaneKind, panes: readonly PaneKind[]): string | undefined {
  const change = useStore((state) =>
    kind === "pinned" ? pinnedCaption(pinnedSettings(state), state.settings) : undefined,
  );
  const then = useSolve(solveNameOf(kind, panes), (state) => state.complete);
  const live = computedPanes(panes).find((other) => methodOf(other)?.stab === then?.settings.stab);
  const now = useSolve(solveNameOf(live ?? "exact", panes), (state) => state.complete);
  return change && change + sinceThen(then, now);
}

function DifferenceFigures() {
  const difference = useSolve(DIFFERENCE_SOLVE, ({ complete }) => complete?.difference);
  const hint = "The L² norm of the difference over that of the second method";
  const figures = [
    {
      key: "pressureChange",
      label: "Pressure",
      hint: `${hint}, without their means`,
      text: formatShare(difference?.pressure),
    },
    { key: "velocityChange", label: "Velocity", hint, text: formatShare(difference?.velocity) },
  ];
  return <Figures title="Difference" figures={figures} />;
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
  const pinnedStab = useStore((state) => isPinned && pinnedSettings(state).stab);
  const method = pinnedStab ? { stab: pinnedStab } : methodOf(kind);
  const solve = solveNameOf(kind, panes);
  const difference = useSolve(solve, ({ result }) => result?.difference && result);
  const comparison = useVerdict(kind, panes);
  const sincePinned = usePinnedCaption(kind, panes);
  const shared = fieldOf(kind, chosenField);
  const field = shared ?? ownFieldOf(kind, chosenField);
  const isPreview = useSolve(solve, (state) => state.trueMesh !== undefined);
  const wipe = useStore(wipeOf);
  const half = wipe === undefined ? undefined : index === 0 ? "left" : "right";
  const { label } = FIELDS[field];

  function titleOf(): string {
    if (difference) return `${label}, ${labelOf(difference)}`;
    return method ? `${label} with ${pinnedStab ? `pinned ${nameOf(pinnedStab)}` : nameOf(kind)}` : label;
  }

  function captionOf(): string | undefined {
    if (difference)
      return field === "pressure"
        ? differenceVerdict(difference)
        : `The difference in ${label.toLowerCase()}, on its own scale.`;
    if (!shared)
      return `The exact solution has no ${FIELDS[chosenField].label.toLowerCase()} to show: this is its pressure, on its own scale.`;
    return sincePinned ?? (chosenField.startsWith("pressure") && !isPreview ? comparison : undefined);
  }

  return (
    <div className={styles.pane} role="group" aria-label={`Pane ${index + 1}`} data-half={half}>
      <LivePane
        {...{ solve, field }}
        range={shared && range}
        fit={!shared ? "own" : isLocked ? "never" : "shared"}
        sharesBar={shared !== undefined}
        wipe={half === "right" ? wipe : undefined}
        title={`${titleOf()}, pane ${index + 1}`}
        caption={captionOf()}
        quiet={index > 0 && (method ? "remarks" : true)}
        heading={
          pinnedStab ? (
            <h2>
              <Subscripts>{`Pinned ${nameOf(pinnedStab)}`}</Subscripts>
            </h2>
          ) : (
            <MethodMenu {...{ index, kind }} name={difference && labelOf(difference)} />
          )
        }
        extras={
          <>
            {method && <PaneGamma {...{ index, method, isPinned }} />}
            {method && (
              <Button
                icon={Pin}
                variant="quiet"
                label={`Pin pane ${index + 1}`}
                title={isPinned ? "Let go of the pinned result" : "Pin this result, for before and after"}
                aria-pressed={isPinned}
                onClick={isPinned ? unpin : () => pin(index, method)}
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
        {method && <Accuracy solve={solve} />}
        {kind === "difference" && <DifferenceFigures />}
      </div>
    </div>
  );
}
