/** The figures of a vortex street, from drag and lift over time. */
import type { Forces } from "../problems/flowProblem.ts";

/** Over the last whole period of the lift. */
export interface Shedding {
  largestDrag: number;
  largestLift: number;
  /** Frequency × diameter / mean speed. */
  strouhal: number;
}

interface Sample {
  t: number;
  forces?: Forces;
}

/** A lift that swings by less than this share of the drag sheds nothing. */
const LEAST_SWING = 0.01;
/** Two periods in a row must agree within this share, in length and in swing. */
const REGULAR = 0.1;

/** The top of the parabola through a sample and its two neighbours. */
function peakAt(ts: number[], values: number[], k: number): { t: number; value: number } {
  const [left, right] = [k - 1, k + 1].map((j) => (values[j] - values[k]) / (ts[j] - ts[k]));
  const bend = (right - left) / (ts[k + 1] - ts[k - 1]);
  const slope = left + bend * (ts[k] - ts[k - 1]);
  const shift = bend < 0 ? -slope / (2 * bend) : 0;
  return { t: ts[k] + shift, value: values[k] + (slope * shift) / 2 };
}

const tops = (values: number[]): number[] =>
  values.flatMap((value, k) => (value > values[k - 1] && value >= values[k + 1] ? [k] : []));

/** The tops that have no higher value within this time, so that a ripple is not taken for a swing. */
export const mainTops = (ts: number[], values: number[], within: number): number[] =>
  tops(values).filter((k) =>
    [-1, 1].every((way) => {
      for (let j = k + way; Math.abs(ts[j] - ts[k]) < within; j += way)
        if (values[j] > values[k]) return false;
      return true;
    }),
  );

/** Nothing, unless the lift swings regularly up to the end. `passingTime` is the diameter over the mean speed. */
export function sheddingOf(steps: readonly Sample[], passingTime: number): Shedding | undefined {
  const ts = steps.map(({ t }) => t);
  const [drag, lift] = (["drag", "lift"] as const).map((key) =>
    steps.map(({ forces }) => forces?.[key] ?? 0),
  );
  const peaks = mainTops(ts, lift, passingTime / 2).slice(-3);
  if (peaks.length < 3) return undefined;
  const [first, second, third] = peaks.map((k) => peakAt(ts, lift, k));
  const [earlier, swing] = [0, 1].map(
    (n) => lift[peaks[n + 1]] - lift.slice(peaks[n], peaks[n + 1]).reduce((a, b) => Math.min(a, b)),
  );
  const period = third.t - second.t;
  const agree = (a: number, b: number) => Math.abs(a - b) <= REGULAR * b;
  const isRegular = agree(second.t - first.t, period) && agree(earlier, swing) && period > passingTime;
  if (!isRegular || ts[ts.length - 1] - third.t > 1.5 * period) return undefined;
  const dragPeaks = tops(drag).filter((k) => k >= peaks[1] && k <= peaks[2]);
  const largestDrag = Math.max(
    drag[peaks[1]],
    drag[peaks[2]],
    ...dragPeaks.map((k) => peakAt(ts, drag, k).value),
  );
  if (swing < LEAST_SWING * Math.abs(largestDrag)) return undefined;
  return { largestDrag, largestLift: third.value, strouhal: passingTime / period };
}
