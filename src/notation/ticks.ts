/** Where the ticks of every axis and colour bar stand. */
import { ticks, tickStep } from "d3-array";

/** The least of 1, 2 and 5 times a power of ten that is no less than `least`. */
export function roundStep(least: number): number {
  const nearest = tickStep(0, least, 1);
  return nearest >= least * (1 - 1e-9) ? nearest : tickStep(0, 2.2 * nearest, 1);
}

/** The multiples of a round step in a range. An end counts even if rounding has moved it a little. */
export function roundTicks(min: number, max: number, step: number): number[] {
  const slack = 1e-6 * step;
  return ticks(min - slack, max + slack, (max - min) / step).map((value) => value + 0);
}

/** The exponents of at most `most` + 1 powers of ten in a range, evenly spaced. */
export function decadeTicks(min: number, max: number, most: number): number[] {
  const [low, high] = [Math.log10(min), Math.log10(max)];
  const stride = Math.max(1, Math.ceil((high - low) / most - 1e-9));
  return roundTicks(Math.floor(low) - 1, Math.ceil(high) + 1, 1).filter(
    (power) => power % stride === 0 && power > low - 1e-9 && power < high + 1e-9,
  );
}
