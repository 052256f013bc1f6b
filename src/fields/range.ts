import { roundStep } from "../notation/ticks.ts";
import type { Result } from "../run/result.ts";
import type { Field, Range } from "./field.ts";
import { FIELDS, type FieldName } from "./fields.ts";
import { sampleField } from "./samples.ts";

/** The GPU holds values in float32, so a narrower scale than this share of their size would show its steps. */
export const NARROWEST_RANGE = 4e-5;
const ROUND_LIMITS = [1, 1.2, 1.6, 2, 2.5, 3, 4, 5, 6, 8, 10];

export function roundUp(value: number): number {
  if (!(value > 0 && value < Infinity)) return 1;
  const power = Math.floor(Math.log10(value));
  const limits = ROUND_LIMITS.map((limit) => Number(`${limit}e${power}`));
  return limits.find((limit) => limit >= value * (1 - 1e-9)) ?? value;
}

function roundRange({ scale, leastRange }: Field, { min, max }: Range): Range {
  if (scale === "logarithmic") {
    return {
      min: Math.min(leastRange?.min ?? 1, 10 ** Math.floor(Math.log10(min || 1) + 1e-9)),
      max: Math.max(leastRange?.max ?? 10, 10 ** Math.ceil(Math.log10(max) - 1e-6)),
    };
  }
  const size = Math.max(-min, max);
  // A pressure on top of a large level, such as the air's, would have one colour on a scale that reaches zero.
  if (!leastRange && scale === "signed" && max - min < size / 10) {
    const margin = Math.max(0, NARROWEST_RANGE * size - (max - min)) / 2;
    const step = roundStep((max - min + 2 * margin) / 8);
    return { min: step * Math.floor((min - margin) / step), max: step * Math.ceil((max + margin) / step) };
  }
  if (!leastRange) {
    const limit = roundUp(size);
    return { min: scale === "signed" ? -limit : 0, max: limit };
  }
  const step = (leastRange.max - leastRange.min) / 4;
  const widening =
    step * Math.max(0, Math.ceil(Math.max(leastRange.min - min, max - leastRange.max) / step - 1e-6));
  return { min: leastRange.min - (scale === "signed" ? widening : 0), max: leastRange.max + widening };
}

/** One round range that holds the values of all these panes, whose fields must be of one kind. */
export function sharedRange(panes: readonly { result: Result; field: FieldName }[]): Range | undefined {
  const shown = panes.filter(({ result, field }) => FIELDS[field].available(result));
  if (!shown.length) return undefined;
  const ranges = shown.map(({ result, field }) => sampleField(result, FIELDS[field]));
  return roundRange(FIELDS[shown[0].field], {
    min: Math.min(...ranges.map(({ min }) => min)),
    max: Math.max(...ranges.map(({ max }) => max)),
  });
}

/** Keeps the previous range while it holds the next and is not much wider, so that a scale does not flicker. */
export function steadyRange(field: FieldName, previous: Range | undefined, next: Range): Range {
  if (!previous || previous.min > next.min || previous.max < next.max) return next;
  const slack = FIELDS[field].scale === "logarithmic" ? 101 : 1.7;
  return previous.max - previous.min <= slack * (next.max - next.min) ? previous : next;
}
