/** What a flow remembers between steps, and the differences of BDF2 with steps of any length. */
import { addScaled } from "../linalg/vectors.ts";
import type { Solution } from "../solution.ts";
import type { StartingLeak } from "./startingLeak.ts";

/** Plain data. */
export interface FlowState {
  t: number;
  solution: Solution;
  /** When the fluid was at rest: 0, or −∞ for a flow that was given at t = 0. */
  since: number;
  leak?: StartingLeak;
  /** The level before, on the same space. Without it, the next step is backward Euler's. */
  before?: { t: number; values: Float64Array };
}

export interface Differences {
  /** ∂t v ≈ rate·(v − past). */
  rate: number;
  past: Float64Array;
  /** The old levels, extrapolated to the new time. */
  predicted: Float64Array;
}

export function differencesAt(t: number, { t: last, solution: { values }, before }: FlowState): Differences {
  const dt = t - last;
  if (!before) return { rate: 1 / dt, past: values, predicted: values };
  const ratio = dt / (last - before.t);
  const change = new Float64Array(values.length);
  addScaled(change, values, -1, before.values);
  const [past, predicted] = [(ratio * ratio) / (1 + 2 * ratio), ratio].map((share) => {
    const sum = new Float64Array(values.length);
    addScaled(sum, values, share, change);
    return sum;
  });
  return { rate: (1 + 2 * ratio) / ((1 + ratio) * dt), past, predicted };
}
