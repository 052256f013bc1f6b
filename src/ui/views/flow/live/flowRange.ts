/** The colour scale of a flow in time. It follows the flow, and holds still through its swings. */
import type { Range } from "../../../../fields/field.ts";
import { FIELDS, type FieldName } from "../../../../fields/fields.ts";
import { roundUp } from "../../../../fields/range.ts";
import { sampleField } from "../../../../fields/samples.ts";
import type { Result } from "../../../../run/result.ts";
import { cellArea } from "../../../../solver/mesh/mesh.ts";
import { type Frame, indexAt } from "../../../../worker/recording.ts";
import { rangeOver } from "../film/filmRange.ts";

/** The scale holds every so many of the frames that came last. */
const LOOKING_BACK = { frames: 64, every: 8 };
/** The vorticity's scale holds it on this share of the fluid's area. Its peak on a wall would leave all else pale. */
const HELD_AREA = 0.975;

const limits = new WeakMap<Result, number>();

function vorticityLimit(result: Result): number {
  const { mesh } = result.solution.space;
  const { values, degree } = sampleField(result, FIELDS.vorticity);
  const size = (degree + 1) ** 2;
  const cells = Array.from({ length: mesh.cellCount }, (_, cell) => ({
    area: mesh.fluid[cell] * cellArea(mesh, cell),
    value: values
      .subarray(cell * size, (cell + 1) * size)
      .reduce((most, v) => Math.max(most, Math.abs(v)), 0),
  })).sort((a, b) => a.value - b.value);
  let left = HELD_AREA * cells.reduce((sum, { area }) => sum + area, 0);
  const limit = cells.find(({ area }) => (left -= area) <= 0)?.value ?? 0;
  limits.set(result, limit);
  return limit;
}

export function flowRange(frames: readonly Frame[], shown: Frame, field: FieldName): Range | undefined {
  const index = indexAt(frames, shown.step.t);
  // The jolt of the start is no measure for what follows.
  const recent = frames
    .slice(Math.max(0, index - LOOKING_BACK.frames), index + 1)
    .filter(({ number }) => number > 0 && number % LOOKING_BACK.every === 0);
  if (field !== "vorticity") return rangeOver([...recent, shown], field);
  const counted = recent.length > 0 ? recent : [shown];
  const limit = roundUp(
    Math.max(...counted.map(({ result }) => limits.get(result) ?? vorticityLimit(result))),
  );
  return { min: -limit, max: limit };
}
