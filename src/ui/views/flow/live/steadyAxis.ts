import { formatRounded } from "../../../../notation/numbers.ts";
import { roundStep } from "../../../../notation/ticks.ts";
import type { Axis, Series } from "../../../../studies/plotData.ts";

/** The axis holds all but this share of the values at each end, and of the rest what lies within half their spread. */
const OUTLYING = 0.03;

/** Round ends, which seldom move while a curve grows. The spike of a fling runs out of the plot, and does not flatten it. */
export function steadyAxis(label: string, series: readonly Series[]): Axis {
  const all = series.flatMap(({ points }) => points.map(({ y }) => y)).filter(Number.isFinite);
  const values = Float64Array.from(all).sort();
  const left = Math.floor(OUTLYING * values.length);
  const [inner, outer] = [values[left], values[values.length - 1 - left]];
  const min = Math.max(values[0], inner - (outer - inner) / 2);
  const max = Math.min(values[values.length - 1], outer + (outer - inner) / 2);
  if (!(max - min > 1e-3 * Math.abs(max))) return { label };
  const step = roundStep((max - min) / 2);
  const [first, last] = [Math.floor(min / step), Math.ceil(max / step)];
  const ticks = Array.from({ length: last - first + 1 }, (_, k) => (first + k) * step);
  return {
    label,
    range: [first * step, last * step],
    ticks: ticks.map((value) => ({ value, label: formatRounded(value, 5) })),
  };
}
