import type { Range } from "../../../fields/field.ts";
import { FIELDS } from "../../../fields/fields.ts";
import { sampleField } from "../../../fields/samples.ts";
import type { Result } from "../../../run/result.ts";
import { boundingBox } from "../../../solver/mesh/mesh.ts";

/** Undisturbed flow has the vorticity 4·peak speed/height at its walls. The scale ends at this multiple. */
const HEADROOM = 5;

/** A scale for the vorticity on which the wake shows. The peak on the obstacle would leave all else pale. */
export function wakeRange(result: Result): Range {
  const { yMin, yMax } = boundingBox(result.solution.space.mesh.points);
  const atWalls = (4 * sampleField(result, FIELDS.velocity).max) / (yMax - yMin);
  const { min, max } = sampleField(result, FIELDS.vorticity);
  const limit = Number(Math.min(HEADROOM * atWalls, 1.5 * Math.max(-min, max)).toPrecision(1));
  return { min: -limit, max: limit };
}
