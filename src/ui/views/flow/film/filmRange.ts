/** One colour scale for a whole run, so that colours mean the same in every frame. */
import type { Range } from "../../../../fields/field.ts";
import type { FieldName } from "../../../../fields/fields.ts";
import { sharedRange } from "../../../../fields/range.ts";
import { stepCount } from "../../../../settings/stepCount.ts";
import type { Frame } from "../../../../worker/recording.ts";

/** Long runs are sampled, and the frame on show is always counted. */
const MOST_SAMPLES = 64;

const ranges = new WeakMap<Frame, Partial<Record<FieldName, Range>>>();

function rangeOf(frame: Frame, field: FieldName): Range | undefined {
  const known = ranges.get(frame) ?? {};
  ranges.set(frame, known);
  return (known[field] ??= sharedRange([{ result: frame.result, field }]));
}

export function filmRange(frames: readonly Frame[], shown: Frame, field: FieldName): Range | undefined {
  // A power of two, like the stride of a recording.
  const every = 2 ** Math.max(0, Math.ceil(Math.log2(stepCount(shown.result.settings) / MOST_SAMPLES)));
  // At time zero all is at rest, and the scale arbitrary.
  const counted = [...frames.filter(({ number }) => number % every === 0), shown].filter(
    ({ number }) => number,
  );
  return rangeOver(counted, field);
}

export function rangeOver(counted: readonly Frame[], field: FieldName): Range | undefined {
  const all = counted.flatMap((frame) => rangeOf(frame, field) ?? []);
  if (all.length === 0) return undefined;
  return { min: Math.min(...all.map(({ min }) => min)), max: Math.max(...all.map(({ max }) => max)) };
}
