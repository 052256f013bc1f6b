import { useDeferredValue, useMemo } from "react";
import type { BallStep } from "../../../../run/result.ts";
import { useStore } from "../../../../store/store.ts";
import { Plot } from "../../../kit/plot/Plot.tsx";
import type { PlotData, Series } from "../../../../studies/plotData.ts";
import styles from "./ball.module.css";
import { useBallRun } from "./ballRun.ts";
import { pauseAt, usePlayback } from "./playback.ts";

const HEIGHT = 132;

function curve(label: string, steps: readonly BallStep[], key: keyof BallStep): Series {
  return { label, marker: "none", points: steps.map((step) => ({ x: step.t, y: step[key] })) };
}

function plotsOf(
  steps: readonly BallStep[],
  projected: readonly BallStep[],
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

/** The run's measurements over time. A click on a curve goes to that time. */
export function TimePlots() {
  const steps = useDeferredValue(useBallRun(({ recording }) => recording.steps));
  const projected = useDeferredValue(useBallRun((run) => run.projected));
  const end = useStore(({ settings }) => settings.end);
  const projection = useStore(({ settings }) => settings.projection);
  const cursor = usePlayback(({ frame }) => frame?.step.t);
  const stopped = useBallRun(({ stop }) => stop !== undefined);
  const plots = useMemo(
    () => plotsOf(stopped ? [] : steps, projected, end, projection),
    [stopped, steps, projected, end, projection],
  );
  return (
    <section className={styles.plots} aria-label="Plots over time" data-comparing={!projection}>
      {plots.map((data) => (
        <Plot key={data.title} data={data} height={HEIGHT} cursor={cursor} onPick={({ x }) => pauseAt(x)} />
      ))}
    </section>
  );
}
