import { formatPatchSize, parseNumber } from "../../settings/parse.ts";
import { METHODS, type MethodName } from "../../solver/methods/methods.ts";
import { halvings, patchSizeChoice } from "../choices.ts";
import { contender } from "../contenders.ts";
import { aspectStrip, CLOSING_IN, known, sampleX0 } from "../sliverSamples.ts";
import type { Measure, Study } from "../study.ts";
import { cell, changeCell, type Row } from "../table.ts";

const STEP = 0.001;
const LAST = 0.249;
const COMPARED_H = 1 / 8;
const SYMBOL = "‖∇p_h‖";

function curve(stab: MethodName, H: number, measure: Measure) {
  // Fine meshes have hundreds of slivers, and get only the closest sample of each.
  const points = sampleX0(H, STEP, LAST, H < COMPARED_H ? [0] : CLOSING_IN).map(({ x0, atSliver }) => {
    const settings = { scene: "circle", H, x0, ...contender(stab).settings() } as const;
    const norms = measure("norms", settings);
    return { x: x0, y: norms("pressureH1"), aspect: norms("worstAspect"), atSliver, settings };
  });
  return { stab, H, points, labels: [METHODS[stab].label, formatPatchSize(H)] };
}
type Curve = ReturnType<typeof curve>;

/** Where the norm stands highest above its value at the nearest of the paper's steps. */
function highestSpike({ points, labels }: Curve): Row {
  const steps = points.filter(({ atSliver }) => !atSliver);
  const rises = points.map((point) => point.y / steps[Math.round(point.x / STEP)].y);
  const highest = Math.max(...rises);
  const spike = points[rises.indexOf(highest)] as Curve["points"][number] | undefined;
  const most = (values: number[]) => cell(Math.max(...values));
  return {
    labels,
    cells: [
      most(steps.map(({ y }) => y)),
      most(steps.map(({ aspect }) => aspect)),
      cell(spike?.x ?? NaN, String),
      cell(spike?.y ?? NaN),
      cell(spike?.aspect ?? NaN),
      changeCell(highest),
    ],
    settings: spike?.settings,
  };
}

export const sweep: Study = {
  title: "Figure: moving the circle",
  summary: "The pressure's H¹ norm while the circle crosses one coarse patch, through every kind of sliver.",
  inPaper: true,
  field: "pressure",
  choices: { finest: patchSizeChoice("Finest H", halvings(1 / 8, 1 / 32), 1 / 32) },
  report({ finest }, measure) {
    const meshes = halvings(1 / 4, parseNumber(finest)).map((H) => curve("S", H, measure));
    const compared = [meshes[1], curve("S2", COMPARED_H, measure)];
    const all = [...meshes, compared[1]];
    const x = { label: "x₀", range: [0, 0.25] as const };
    const line = (label: string, points: Curve["points"]) => ({
      label,
      points: known(points),
      marker: "none" as const,
    });
    const aspects = ({ H, points }: Curve) =>
      line(
        `H = ${formatPatchSize(H)}`,
        points.map((point) => ({ ...point, y: point.aspect })),
      );
    return {
      lead: "The paper moves the circle in steps of 0.001 and sees no oscillation. Samples that close in on each sliver show the spikes of S₂ that those steps miss.",
      plots: [
        {
          title: "S against S₂, with H = 1/8",
          shape: "wide",
          x,
          y: { label: SYMBOL },
          series: compared.map(({ stab, points }) => line(contender(stab).matchedLabel, points)),
        },
        aspectStrip("Worst aspect ratio of a fluid cell, with H = 1/8", x, [
          { ...aspects(compared[0]), colour: 5 },
        ]),
        {
          title: "S on each mesh",
          shape: "wide",
          x,
          y: { label: SYMBOL },
          series: meshes.map(({ H, points }) => line(`H = ${formatPatchSize(H)}`, points)),
        },
        aspectStrip("Worst aspect ratio of a fluid cell on each mesh", x, meshes.map(aspects)),
      ],
      tables: [
        {
          title: "What the paper's steps see, and the highest rise between them",
          labels: ["Stabilisation", "H"],
          columns: [
            ...[SYMBOL, "aspect ratio"].map((label) => ({ group: "Largest at steps of 0.001", label })),
            ...["x₀", SYMBOL, "aspect ratio", "above nearest step"].map((label) => ({
              group: "Highest rise",
              label,
            })),
          ],
          rows: all.map(highestSpike),
        },
        {
          title: "All samples",
          isLong: true,
          labels: ["Stabilisation", "H", "x₀"],
          columns: [{ label: SYMBOL }, { label: "aspect ratio" }],
          rows: all.flatMap(({ labels, points }) =>
            points.map(({ x, y, aspect, settings }) => ({
              labels: [...labels, String(x)],
              cells: [cell(y), cell(aspect)],
              settings,
            })),
          ),
        },
      ],
      notes: ["γ is 0.01 for S and 0.04 for S₂. The norm grows with x₀ because the exact pressure does."],
    };
  },
};
