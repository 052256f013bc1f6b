import { formatRounded, powerOfTen, withMinus } from "../../../notation/numbers.ts";
import { decadeTicks, roundStep, roundTicks } from "../../../notation/ticks.ts";
import type { Axis, Tick } from "../../../studies/plotData.ts";

export interface AxisScale {
  min: number;
  max: number;
  ticks: readonly Tick[];
  /** Unlabelled marks, which show that an axis is logarithmic. */
  minorTicks: number[];
  /** 0 at `min` and 1 at `max`; not finite for a value that the axis cannot show. */
  share(value: number): number;
}

const PADDING = 0.05;

function linearTicks(min: number, max: number, most: number): Tick[] {
  const step = roundStep((max - min) / most);
  const digits = Math.max(1, Math.ceil(Math.log10(Math.max(-min, max) / step)) + 1);
  const decimals = Math.max(0, -Math.floor(Math.log10(step) + 1e-9));
  const label = (value: number) =>
    value && decimals > 0 && decimals < 4 ? withMinus(value.toFixed(decimals)) : formatRounded(value, digits);
  return roundTicks(min, max, step).map((value) => ({ value, label: label(value) }));
}

function inEachDecade(factors: number[], min: number, max: number): number[] {
  return decadeTicks(min / 10, max, Infinity)
    .flatMap((power) => factors.map((factor) => factor * 10 ** power))
    .filter((value) => value >= min && value <= max);
}

function logTicks(min: number, max: number, most: number): Tick[] {
  const [low, high] = [Math.log10(min), Math.log10(max)];
  const powers = decadeTicks(min, max, most);
  if (high - low > 2.6) {
    const label = (power: number) => (low > -3 && high < 4 ? formatRounded(10 ** power) : powerOfTen(power));
    return powers.map((power) => ({ value: 10 ** power, label: label(power) }));
  }
  const values = inEachDecade(3 * (high - low) > most + 2 ? [1, 3] : [1, 2, 5], min, max);
  return values.length < 3
    ? linearTicks(min, max, most)
    : values.map((value) => ({ value, label: formatRounded(value) }));
}

function fittedRange(places: number[]): [number, number] {
  if (places.length === 0) return [0, 1];
  const low = places.reduce((a, b) => Math.min(a, b));
  const high = places.reduce((a, b) => Math.max(a, b));
  const isFlat = high - low <= 1e-9 * Math.abs(high);
  const padding = isFlat ? Math.abs(high) / 10 || 1 : PADDING * (high - low);
  return [low - padding, high + padding];
}

/** A scale that holds the values, with no more than about `mostTicks` ticks. */
export function axisScaleFor(axis: Axis, values: readonly number[], mostTicks: number): AxisScale {
  const place = axis.log ? Math.log10 : (value: number) => value;
  const given = axis.range?.map(place);
  const [low, high] =
    given && given[1] > given[0] ? given : fittedRange(values.map(place).filter(Number.isFinite));
  const [min, max] = axis.log ? [10 ** low, 10 ** high] : [low, high];
  const share = (value: number) => (place(value) - low) / (high - low);
  const ticks = axis.ticks ?? (axis.log ? logTicks : linearTicks)(min, max, Math.max(3, mostTicks));
  const hasMinorTicks = axis.log && !axis.ticks && high - low < mostTicks;
  const minorTicks = hasMinorTicks ? inEachDecade([1, 2, 3, 4, 5, 6, 7, 8, 9], min, max) : [];
  return {
    min,
    max,
    share,
    minorTicks,
    ticks: ticks.filter(({ value }) => Math.abs(share(value) - 0.5) < 0.5001),
  };
}
