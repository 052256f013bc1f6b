import type { Step } from "../../../../run/result.ts";
import type { PlotData, Series } from "../../../../studies/plotData.ts";
import { Plot } from "../../../kit/plot/Plot.tsx";
import styles from "./film.module.css";
import { pauseAt, usePlayback } from "./playback.ts";

const HEIGHT = 132;

export function curve(
  label: string,
  steps: readonly Step[],
  read: (step: Step) => number | undefined,
): Series {
  return { label, marker: "none", points: steps.map((step) => ({ x: step.t, y: read(step) ?? NaN })) };
}

/** A run's measurements over time. A click on a curve goes to that time. */
export function TimePlots({ plots, comparing = false }: { plots: readonly PlotData[]; comparing?: boolean }) {
  const cursor = usePlayback(({ film, frame, playing }) =>
    playing && film?.endless ? undefined : frame?.step.t,
  );
  return (
    <section
      className={styles.plots}
      aria-label="Plots over time"
      data-comparing={comparing}
      data-count={plots.length}
    >
      {plots.map((data) => (
        <Plot key={data.title} data={data} height={HEIGHT} cursor={cursor} onPick={({ x }) => pauseAt(x)} />
      ))}
    </section>
  );
}
