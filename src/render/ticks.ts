import type { Field, Range } from "../fields/field.ts";
import { formatRounded, powerOfTen, withMinus } from "../notation/numbers.ts";
import { decadeTicks, roundStep, roundTicks } from "../notation/ticks.ts";

/** A label stands for (value − offset) / 10^power. */
export interface Ticks {
  marks: { value: number; label: string }[];
  offset: string;
  power: number;
}

const exponentOf = (value: number) => Math.floor(Math.log10(value) + 1e-9);

/** The number in a range that has the fewest digits, and how many decimals those are. */
function roundestIn({ min, max }: Range): { value: number; decimals: number } {
  for (let power = exponentOf(Math.max(-min, max)) + 1; ; power--) {
    const value = Math.ceil(min / 10 ** power) * 10 ** power;
    if (value <= max) return { value, decimals: Math.max(0, -power) };
  }
}

/** At most `most` + 1 round ticks, whose labels stay short however narrow the range is or far from zero. */
function ticksUpTo(range: Range, most: number): Ticks {
  const { min, max } = range;
  if (!(max > min && max - min < Infinity)) return { marks: [], offset: "", power: 0 };
  const step = roundStep((max - min) / Math.max(2, most));
  const last = exponentOf(step);
  const manyDigits = exponentOf(Math.max(-min, max)) - last > 3;
  const offset = manyDigits ? roundestIn(range) : { value: 0, decimals: 0 };
  const first = exponentOf(Math.max(offset.value - min, max - offset.value));
  const power = last < -3 || first > 3 ? first : 0;
  const marks = roundTicks(min - offset.value, max - offset.value, step).map((value) => ({
    value: offset.value + value,
    label: value ? withMinus((value / 10 ** power).toFixed(Math.max(0, power - last))) : "0",
  }));
  return { marks, offset: offset.value ? offset.value.toFixed(Math.min(100, offset.decimals)) : "", power };
}

/** One tick gives no scale, so there are more than `most` + 1 rather than that. */
export function linearTicks(range: Range, most: number): Ticks {
  const ticks = ticksUpTo(range, most);
  return ticks.marks.length > 1 ? ticks : ticksUpTo(range, 1.7 * Math.max(2, most));
}

function logarithmicTicks({ min, max }: Range, most: number): Ticks {
  const isPlain = min >= 1 && max < 1e5;
  const marks = decadeTicks(min, max, Math.max(2, most)).map((power) => ({
    value: 10 ** power,
    label: isPlain ? formatRounded(10 ** power) : powerOfTen(power),
  }));
  return { marks, offset: "", power: 0 };
}

export function scaleTicks({ scale }: Field, range: Range, most: number): Ticks {
  return scale === "logarithmic" ? logarithmicTicks(range, most) : linearTicks(range, most);
}

/** What the labels of an axis measure, such as "(x − 0.375) / 10⁻⁷". */
export function axisTitle(symbol: string, { offset, power }: Ticks): string {
  const shifted = offset
    ? `${symbol} ${offset.startsWith("-") ? "+" : "−"} ${offset.replace("-", "")}`
    : symbol;
  if (!power) return shifted;
  return `${/[+−]/.test(shifted) && !shifted.endsWith("|") ? `(${shifted})` : shifted} / ${powerOfTen(power)}`;
}
