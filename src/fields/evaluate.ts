import type { Result } from "../run/result.ts";
import type { CellPoint } from "../solver/fem/cellPoint.ts";
import { type CellFunction, type Field, regionHolds } from "./field.ts";

/** Reading a field may take a pass over the mesh, which must not be repeated for every point. */
const sources = new WeakMap<Result, Map<Field, CellFunction>>();

function evaluate(result: Result, field: Field, point: CellPoint): number[] {
  const ofResult = sources.get(result) ?? new Map<Field, CellFunction>();
  const source = ofResult.get(field) ?? field.read(result);
  sources.set(result, ofResult.set(field, source));
  const out = new Float64Array(2);
  source.evaluate(point, out);
  return source.components === 2 ? [out[0], out[1]] : [out[0]];
}

const shown = (components: number[]) => (components.length === 2 ? Math.hypot(...components) : components[0]);

/** A field's one or two components at a point from `locate`, in full precision; nothing where it does not live. */
export function componentsAt(
  result: Result,
  field: Field,
  point: CellPoint | undefined,
): number[] | undefined {
  const lives = point && regionHolds(field.lives, result)[result.solution.space.mesh.fluid[point.cell]];
  return lives ? evaluate(result, field, point) : undefined;
}

/** The value that a picture shows: for a vector, its length. */
export function valueAt(result: Result, field: Field, point: CellPoint | undefined): number | undefined {
  const components = componentsAt(result, field, point);
  return components && shown(components);
}

/** Like `valueAt`, but it carries on into the hole, so that a line along the fluid's boundary has no gaps. */
export function extendedValueAt(result: Result, field: Field, point: CellPoint | undefined): number {
  return point ? shown(evaluate(result, field, point)) : 0;
}
