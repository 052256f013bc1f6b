/** Where everything in a plot goes, in pixels. */
import { runsOf } from "../../../notation/scripts.ts";
import type { PlotData, PlotPoint, Series } from "../../../studies/plotData.ts";
import { type AxisScale, axisScaleFor } from "./scale.ts";

export const FONT_SIZE = 12;
export const LEGEND_SAMPLE = 26;
const LEGEND_ROW = 18;
/** The room for the title of the y axis, beside its labels. */
const Y_TITLE = 22;
/** The same in all plots unless their labels are long, so that stacked ones share their x axis. */
const MARGIN = { left: 64, right: 18, bottom: 40 };

export interface Layout {
  width: number;
  height: number;
  left: number;
  right: number;
  top: number;
  bottom: number;
  xScale: AxisScale;
  yScale: AxisScale;
  x(value: number): number;
  y(value: number): number;
  /** One place per series, or none if there is a single series. */
  legend: { x: number; y: number }[];
}

/** A generous guess, since an exported plot may be shown in another font. */
function textWidth(label: string): number {
  const letters = runsOf(label).reduce(
    (sum, run) => sum + run.text.length * (run.level === "base" ? 1 : 0.8),
    0,
  );
  return 0.56 * FONT_SIZE * letters;
}

function placeLegend(series: readonly Series[], width: number): Layout["legend"] {
  if (series.length < 2) return [];
  const widths = series.map(({ label }) => LEGEND_SAMPLE + textWidth(label) + 16);
  const fitsOneRow = widths.reduce((a, b) => a + b) < width - MARGIN.left;
  const column = Math.max(...widths);
  const columns = Math.max(1, Math.floor((width - MARGIN.left + 16) / column));
  const rows = fitsOneRow ? 1 : Math.ceil(series.length / columns);
  return series.map((_, k) => ({
    x:
      MARGIN.left +
      (fitsOneRow ? widths.slice(0, k).reduce((a, b) => a + b, 0) : column * Math.floor(k / rows)),
    y: 10 + LEGEND_ROW * (k % rows),
  }));
}

export function layOut(data: PlotData, width: number, height: number): Layout {
  const legend = placeLegend(data.series, width);
  const top = Math.max(-6, ...legend.map(({ y }) => y)) + 19;
  const [right, bottom] = [width - MARGIN.right, height - MARGIN.bottom];
  const points = [
    ...data.series.flatMap(({ points }) => points),
    ...(data.slopes ?? []).map((s) => s.through),
  ];
  const yScale = axisScaleFor(
    data.y,
    points.map(({ y }) => y),
    (bottom - top) / 30,
  );
  const left = Math.max(MARGIN.left, ...yScale.ticks.map(({ label }) => Y_TITLE + textWidth(label)));
  const xScale = axisScaleFor(
    data.x,
    points.map(({ x }) => x),
    (right - left) / 60,
  );
  const x = (value: number) => left + (right - left) * xScale.share(value);
  const y = (value: number) => bottom - (bottom - top) * yScale.share(value);
  return { width, height, left, right, top, bottom, xScale, yScale, x, y, legend };
}

export const isDrawn = (layout: Layout, { x, y }: PlotPoint): boolean =>
  Number.isFinite(layout.x(x) + layout.y(y));

/** The line through the points, broken at those that cannot be drawn. */
export function pathThrough(layout: Layout, points: readonly PlotPoint[]): string {
  return points
    .map((point, k) => {
      if (!isDrawn(layout, point)) return "";
      const command = k > 0 && isDrawn(layout, points[k - 1]) ? "L" : "M";
      return `${command}${layout.x(point.x).toFixed(2)} ${layout.y(point.y).toFixed(2)}`;
    })
    .join("");
}
