import { useDeferredValue, useMemo } from "react";
import { useShallow } from "zustand/react/shallow";
import { formatRounded } from "../../../../notation/numbers.ts";
import type { Step } from "../../../../run/result.ts";
import { SCENES } from "../../../../scenes/scenes.ts";
import { useStore } from "../../../../store/store.ts";
import type { PlotData, Series } from "../../../../studies/plotData.ts";
import { usePlayback } from "../film/playback.ts";
import { curve, TimePlots } from "../film/TimePlots.tsx";
import { steadyAxis } from "./steadyAxis.ts";

/** A run without an end shows so many steps, and one with an end about so many of its steps. */
const SHOWN_STEPS = { endless: 300, whole: 2000 };
/** The forces of the first steps are those of the sudden start, and would dwarf all later ones. */
const JOLT_STEPS = 3;
const MOST_CURVES = 4;

type Chart = [title: string, unit: string, series: Series[]];

/** The obstacle's forces, or else the velocity at the probes, or else what acts on the parts of the boundary. */
function chartsOf(steps: readonly Step[], forceUnit: string): Chart[] {
  const { forces, probes, parts } = steps.at(-1) ?? {};
  if (probes && !forces) {
    const component = (axis: number) =>
      probes
        .slice(0, MOST_CURVES)
        .map(({ x, y }, k) =>
          curve(
            `(${formatRounded(x, 2)}, ${formatRounded(y, 2)})`,
            steps,
            (step) => step.probes?.[k].velocity[axis],
          ),
        );
    return [
      ["Horizontal velocity at the probes", "v_x", component(0)],
      ["Vertical velocity at the probes", "v_y", component(1)],
    ];
  }
  if (parts && !forces) {
    const component = (axis: number) =>
      Object.keys(parts)
        .slice(-MOST_CURVES)
        .map((name) => curve(name, steps, (step) => step.parts?.[name]?.force[axis]));
    return [
      ["Horizontal force on the boundary", "F_x", component(0)],
      ["Vertical force on the boundary", "F_y", component(1)],
    ];
  }
  return [
    ["Drag", forceUnit, [curve("drag", steps, (step) => step.forces?.drag)]],
    ["Lift", forceUnit, [{ ...curve("lift", steps, (step) => step.forces?.lift), colour: 1 }]],
  ];
}

export function FlowPlots() {
  const film = useDeferredValue(usePlayback((playback) => playback.film));
  const { scene, problem, dt, end } = useStore(
    useShallow(({ settings: { scene, problem, dt, end } }) => ({ scene, problem, dt, end })),
  );
  const plots = useMemo(() => {
    const all = film?.recording.steps ?? [];
    const settled = all[0]?.t === 0 && all.length > 3 * JOLT_STEPS ? all.slice(JOLT_STEPS + 1) : all;
    const every = Math.ceil(end / dt / SHOWN_STEPS.whole);
    const steps = film?.endless
      ? settled.slice(-SHOWN_STEPS.endless)
      : settled.filter((_, k) => k % every === 0);
    const newest = steps.at(-1)?.t ?? 0;
    const window = (
      steps.length < SHOWN_STEPS.endless
        ? [0, newest + (SHOWN_STEPS.endless - steps.length) * dt]
        : [steps[0].t, newest]
    ) as [number, number];
    const unit = problem === "own" ? "F" : SCENES[scene].hasViscousUnits ? "F/(μU)" : "2F/(ρU²D)";
    return chartsOf(steps, unit).map(([title, label, series]): PlotData => ({
      title,
      x: { label: "t", range: film?.endless ? window : [0, end] },
      y: steadyAxis(label, series),
      series,
    }));
  }, [film, scene, problem, dt, end]);
  return <TimePlots plots={plots} />;
}
