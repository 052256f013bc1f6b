import type { Result } from "../run/result.ts";
import type { CellPoint } from "./cellPoint.ts";
import { type Field, regionHolds } from "./field.ts";

/** A field's one or two components at a point from `locate`, in full precision; nothing where it does not live. */
export function componentsAt(
  result: Result,
  field: Field,
  point: CellPoint | undefined,
): number[] | undefined {
  if (!point || !regionHolds(field.lives, result)[result.solution.space.mesh.fluid[point.cell]])
    return undefined;
  const source = field.read(result);
  const out = new Float64Array(2);
  source.evaluate(point, out);
  return source.components === 2 ? [out[0], out[1]] : [out[0]];
}

/** The value that a picture shows: for a vector, its length. */
export function valueAt(result: Result, field: Field, point: CellPoint | undefined): number | undefined {
  const components = componentsAt(result, field, point);
  return components?.length === 2 ? Math.hypot(...components) : components?.[0];
}
