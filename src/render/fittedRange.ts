/** A colour scale for the part of a field that is in view. */
import { combine } from "../solver/fem/cellPoint.ts";
import type { Field, Range } from "../fields/field.ts";
import { FIELDS, type FieldName } from "../fields/fields.ts";
import { sampleLine } from "../fields/lineSamples.ts";
import { NARROWEST_RANGE } from "../fields/range.ts";
import { latticeOf, sampleField } from "../fields/samples.ts";
import { roundStep } from "../notation/ticks.ts";
import type { Result } from "../run/result.ts";
import type { Point } from "../solver/point.ts";
import { type Box, cornerCount } from "../solver/mesh/mesh.ts";
import { neutralValue } from "./colourMaps.ts";
import type { Picture } from "./picture.ts";
import { boxInView, type View } from "./view.ts";

/** The ends are rounded to about this share of the scale. Before that, they move out by a share of such a step. */
const STEP = 1 / 12;
const MARGIN = 0.2;

/** Only a zoomed, flat picture of a field with a linear scale. */
export function canFit({ field, result, surface, camera }: Picture): boolean {
  const { scale, available } = FIELDS[field];
  return !surface && camera.zoom > 1 && (scale === "signed" || scale === "magnitude") && available(result);
}

export function boxToFit(view: View): Box | undefined {
  const box = canFit(view.picture) ? boxInView(view) : undefined;
  return box && box.xMin < box.xMax && box.yMin < box.yMax ? box : undefined;
}

/** The field at its samples inside the box, along the box's sides, and along a diagonal. */
function* valuesWithin(result: Result, field: Field, { xMin, xMax, yMin, yMax }: Box): Generator<number> {
  const { space } = result.solution;
  const { values, degree, components, holds } = sampleField(result, field);
  const lattices: ReturnType<typeof latticeOf>[] = [];
  for (let cell = 0; cell < space.mesh.cellCount; cell++) {
    if (!holds[space.mesh.fluid[cell]]) continue;
    const lattice = (lattices[cornerCount(space.mesh, cell)] ??= latticeOf(space, cell, degree));
    for (let k = 0; k < lattice.length; k++) {
      const x = combine(space, cell, lattice[k].shapes.value, space.nodes, 2, 0);
      if (x < xMin || x > xMax) continue;
      const y = combine(space, cell, lattice[k].shapes.value, space.nodes, 2, 1);
      const at = components * (cell * lattice.length + k);
      if (y >= yMin && y <= yMax)
        yield components === 2 ? Math.hypot(values[at], values[at + 1]) : values[at];
    }
  }
  const corner = (k: number): Point => [k & 1 ? xMax : xMin, k & 2 ? yMax : yMin];
  const path = [0, 1, 3, 2, 0, 3].map(corner);
  for (let k = 1; k < path.length; k++)
    for (const { value } of sampleLine(result, field, path[k - 1], path[k]))
      if (!Number.isNaN(value)) yield value;
}

/**
 * One round range for what these panes show in a box, or nothing if their field does not live there. A signed
 * scale stays centred where both signs are in view.
 */
export function fittedRange(
  panes: readonly { result: Result; field: FieldName }[],
  box: Box,
): Range | undefined {
  let [min, max] = [Infinity, -Infinity];
  for (const { result, field } of panes) {
    if (!FIELDS[field].available(result)) continue;
    for (const value of valuesWithin(result, FIELDS[field], box)) {
      if (value < min) min = value;
      if (value > max) max = value;
    }
  }
  const size = Math.max(-min, max);
  if (!(size > 0)) return undefined;
  const neutral = neutralValue(FIELDS[panes[0].field]);
  const [isAbove, isBelow] = [min >= neutral, max <= neutral];
  const reach = Math.max(neutral - min, max - neutral);
  const [low, high] = isAbove || isBelow ? [min - neutral, max - neutral] : [-reach, reach];
  const step = roundStep(STEP * Math.max(high - low, NARROWEST_RANGE * size));
  const margin = Math.max(MARGIN * step, (NARROWEST_RANGE * size - (high - low)) / 2);
  const [first, last] = [Math.floor((low - margin) / step), Math.ceil((high + margin) / step)];
  return {
    min: neutral + step * (isAbove ? Math.max(0, first) : first),
    max: neutral + step * (isBelow && !isAbove ? Math.min(0, last) : last),
  };
}
