import { useDeferredValue, useMemo } from "react";
import type { BallStep, Step } from "../../../../run/result.ts";
import { useStore } from "../../../../store/store.ts";
import type { PlotData, Series } from "../../../../studies/plotData.ts";
import { useSolve } from "../../../parts/solve/useSolve.ts";
import { PROJECTED } from "../film/filmCases.ts";
import { usePlayback } from "../film/playback.ts";
import { curve as curveOf, TimePlots } from "../film/TimePlots.tsx";

const curve = (label: string, steps: readonly Step[], key: keyof BallStep) =>
  curveOf(label, steps, (step) => step[key]);

function plotsOf(
  steps: readonly Step[],
  projected: readonly Step[],
  end: number,
  projection: boolean,
): PlotData[] {
  const plot = (title: string, label: string, series: Series[]): PlotData => ({
    title,
    x: { label: "t", range: [0, end] },
    y: { label },
    series,
  });
  const pressures: Series[] = projection
    ? [curve("‖p‖", steps, "pressureNorm")]
    : [
        { ...curve("not projected", steps, "pressureNorm"), colour: 1 },
        { ...curve("projected", projected, "pressureNorm"), colour: 0 },
      ];
  const plots = [
    plot("Pressure in the fluid", "‖p‖", pressures),
    plot("Area of the ball", "area", [curve("area", steps, "area")]),
    plot("Velocity in the fluid", "norm", [
      curve("‖∇v‖", steps, "velocityGradientNorm"),
      curve("‖v‖", steps, "velocityNorm"),
    ]),
    plot("Centre of the ball", "position", [curve("x", steps, "centreX"), curve("y", steps, "centreY")]),
  ];
  // The comparison of pressures takes the room of two plots.
  return projection ? plots : plots.slice(0, -1);
}

export function BallPlots() {
  const steps = useDeferredValue(usePlayback(({ film }) => film?.recording.steps));
  const projected = useDeferredValue(useSolve(PROJECTED, ({ film }) => film?.recording)?.steps);
  const end = useStore(({ settings }) => settings.end);
  const projection = useStore(({ settings }) => settings.projection);
  const plots = useMemo(
    () => plotsOf(steps ?? [], projected ?? [], end, projection),
    [steps, projected, end, projection],
  );
  return <TimePlots plots={plots} comparing={!projection} />;
}
