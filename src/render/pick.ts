/** From a pixel of a surface picture back to the domain. */
import { valueAt } from "../fields/evaluate.ts";
import { FIELDS } from "../fields/fields.ts";
import { locate } from "../solver/fem/locate.ts";
import type { Point } from "../solver/point.ts";
import { clamp } from "./camera.ts";
import { normalisationOf } from "./colourMaps.ts";
import type { Orbit } from "./orbit.ts";
import { fromUnits, toUnits } from "./units.ts";
import type { View } from "./view.ts";

const STEPS = 400;
/** Enough to land inside the thinnest row, which a surface may show as a wall. */
const HALVINGS = 40;

const cross = (a: number[], b: number[]) =>
  [0, 1, 2].map((k) => a[(k + 1) % 3] * b[(k + 2) % 3] - a[(k + 2) % 3] * b[(k + 1) % 3]);

/** The (u, v, h) that the orbit projects to a pixel and a depth, by Cramer's rule. */
function unproject({ rows }: Orbit, target: number[]): number[] {
  const planes = target.map((value, i) => rows[i].map((entry, k) => entry - value * rows[3][k]));
  const duals = planes.map((_, i) => cross(planes[(i + 1) % 3], planes[(i + 2) % 3]));
  const determinant = duals[0].reduce((sum, entry, k) => sum + entry * planes[0][k], 0);
  return [0, 1, 2].map((k) => -duals.reduce((sum, dual, i) => sum + dual[k] * planes[i][3], 0) / determinant);
}

/** The line of sight through a pixel: t = 0 lies before the box and t = 1 behind it. */
function sightLine({ units, warp }: View, orbit: Orbit, pixel: Point) {
  const [near, far] = [-1, 1].map((depth) => unproject(orbit, [...pixel, depth]));
  const coordinate = (k: number, t: number) => near[k] + t * (far[k] - near[k]);
  return {
    point(t: number): Point {
      const [x, y] = fromUnits(units, coordinate(0, t), coordinate(1, t));
      return [x, warp.backward(y)];
    },
    height: (t: number) => coordinate(2, t),
    /** The t at which coordinate k has a value. */
    reaches: (k: number, value: number) => (value - near[k]) / (far[k] - near[k] || Number.EPSILON),
  };
}

/** The pixel of a point at a height in a surface's box, from 0 to 1. The flat view has one level only. */
export function toLevel({ orbit, units, warp, toScreen }: View, [x, y]: Point, height: number): Point {
  const [left, top] = orbit ? orbit.project(...toUnits(units, x, warp.forward(y)), height) : toScreen(x, y);
  return [left, top];
}

export function fromLevel(view: View, pixel: Point, height: number): Point {
  if (!view.orbit) return view.toWorld(...pixel);
  const line = sightLine(view, view.orbit, pixel);
  return line.point(line.reaches(2, height));
}

/** The point that a pixel shows: on a surface, where the line of sight first meets it. */
export function pick(view: View, pixel: Point): Point | undefined {
  const { orbit, picture } = view;
  if (!orbit || !picture.range) return view.toWorld(...pixel);
  const field = FIELDS[picture.field];
  const { share } = normalisationOf(field, picture.range);
  const line = sightLine(view, orbit, pixel);
  /** 1 above the surface, −1 below it, and NaN where there is none. */
  function side(t: number): number {
    const value = valueAt(picture.result, field, locate(picture.result.solution.space, ...line.point(t)));
    return value === undefined ? NaN : line.height(t) > clamp(share(value), 0, 1) ? 1 : -1;
  }
  const spans = [orbit.size[0], orbit.size[1], 0.51].map((half, k) =>
    [-half, half].map((end) => line.reaches(k, k === 2 ? 0.5 + end : end)),
  );
  const start = Math.max(...spans.map((ends) => Math.min(...ends)));
  const stride = (Math.min(...spans.map((ends) => Math.max(...ends))) - start) / STEPS;
  for (let step = 0, before = NaN; step <= STEPS && stride > 0; step++) {
    let behind = start + step * stride;
    const here = side(behind);
    if (here === -before) {
      for (let k = 1; k <= HALVINGS; k++)
        if (side(behind - stride / 2 ** k) === here) behind -= stride / 2 ** k;
      return line.point(behind);
    }
    before = here;
  }
  return undefined;
}
