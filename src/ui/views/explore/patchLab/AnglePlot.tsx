import { useMemo } from "react";
import { ANGLE_BOUND } from "../../../../solver/mesh/quality.ts";
import type { CutPoints } from "../../../../store/instrumentParams.ts";
import { Plot } from "../../../kit/plot/Plot.tsx";
import type { PlotData } from "../../../../studies/plotData.ts";
import { largestAngleAt } from "./labPatch.ts";

/** Steps of 0.02, and a place close to either side of each corner, where the angle jumps. */
const PLACES = [0, 1, 2, 3].flatMap((side) =>
  [0.001, ...Array.from({ length: 49 }, (_, k) => (k + 1) / 50), 0.999].map((share) =>
    Number((side + share).toFixed(3)),
  ),
);
const DEGREES = [90, 108, 126, ANGLE_BOUND].map((value) => ({ value, label: `${value}°` }));

/** The largest angle for every place of A, under the bound. */
export function AnglePlot({ points: [a, b], onPick }: { points: CutPoints; onPick(place: number): void }) {
  const data = useMemo(
    (): PlotData => ({
      title: "As A goes round the patch",
      x: { label: "Place of A", range: [0, 4] },
      y: { label: "Largest angle", range: [86, 148], ticks: DEGREES },
      series: [
        { label: "Computed", marker: "none", points: PLACES.map((x) => ({ x, y: largestAngleAt([x, b]) })) },
        {
          label: "The paper's bound",
          marker: "none",
          line: "dashed",
          points: [0, 4].map((x) => ({ x, y: ANGLE_BOUND })),
        },
      ],
    }),
    [b],
  );
  return <Plot data={data} height={300} cursor={a} onPick={({ x }) => onPick(x)} />;
}
