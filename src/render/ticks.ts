import type { Field, Range } from "../fields/field.ts";

/** A label stands for (value − offset) / 10^power. In labels, ^ starts a superscript. */
export interface Ticks {
  marks: { value: number; label: string }[];
  offset: string;
  power: number;
}

const withMinus = (text: string) => text.replace(/^-(?=[0.]*$)/, "").replace("-", "−");
const exponentOf = (value: number) => Math.floor(Math.log10(value) + 1e-9);

export const powerOfTen = (power: number): string => `10^${withMinus(String(power))}`;

/** A number to `digits` significant digits, in the notation of the ticks. */
export function formatRounded(value: number, digits = 2): string {
  const [mantissa, exponent] = value.toExponential(digits - 1).split("e");
  const power = Number(exponent);
  if (power < -3 || power > 6) return `${withMinus(mantissa)} × ${powerOfTen(power)}`;
  const plain = String(Number(value.toPrecision(digits)));
  return withMinus(power < 3 ? plain : plain.replace(/\B(?=(\d{3})+(\.|$))/g, ","));
}

/** The least of 1, 2 and 5 times a power of ten that is no less than `least`. */
export function roundStep(least: number): number {
  const unit = 10 ** exponentOf(least);
  return unit * ([1, 2, 5].find((factor) => factor * unit >= least * (1 - 1e-9)) ?? 10);
}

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
  const marks = [];
  for (
    let k = Math.ceil((min - offset.value) / step - 1e-6);
    k * step <= max - offset.value + 1e-6 * step;
    k++
  ) {
    const label = withMinus(((k * step) / 10 ** power).toFixed(Math.max(0, power - last)));
    marks.push({ value: offset.value + k * step, label: k ? label : "0" });
  }
  return { marks, offset: offset.value ? offset.value.toFixed(offset.decimals) : "", power };
}

/** One tick gives no scale, so there are more than `most` + 1 rather than that. */
export function linearTicks(range: Range, most: number): Ticks {
  const ticks = ticksUpTo(range, most);
  return ticks.marks.length > 1 ? ticks : ticksUpTo(range, 1.7 * Math.max(2, most));
}

function logarithmicTicks({ min, max }: Range, most: number): Ticks {
  const [first, last] = [-exponentOf(1 / min), exponentOf(max)];
  const marks = [];
  for (
    let power = first;
    power <= last;
    power += Math.max(1, Math.ceil((last - first) / Math.max(2, most)))
  ) {
    marks.push({
      value: 10 ** power,
      label: first < 0 || last > 4 ? powerOfTen(power) : formatRounded(10 ** power),
    });
  }
  return { marks, offset: "", power: 0 };
}

export function scaleTicks({ scale }: Field, range: Range, most: number): Ticks {
  return scale === "logarithmic" ? logarithmicTicks(range, most) : linearTicks(range, most);
}

/** What the labels of an axis measure, such as "(x − 0.375) / 10^−7". */
export function axisTitle(symbol: string, { offset, power }: Ticks): string {
  const shifted = offset
    ? `${symbol} ${offset.startsWith("-") ? "+" : "−"} ${offset.replace("-", "")}`
    : symbol;
  if (!power) return shifted;
  return `${/[+−]/.test(shifted) && !shifted.endsWith("|") ? `(${shifted})` : shifted} / ${powerOfTen(power)}`;
}
