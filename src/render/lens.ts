import type { Point } from "../solver/point.ts";
import type { Box } from "../solver/mesh/mesh.ts";
import type { DomainUnits } from "./units.ts";

export interface Rect {
  left: number;
  top: number;
  width: number;
  height: number;
}

export const centreOf = ({ left, top, width, height }: Rect): Point => [left + width / 2, top + height / 2];

export const contains = ({ left, top, width, height }: Rect, [x, y]: Point, margin = 0): boolean =>
  x >= left - margin && x <= left + width + margin && y >= top - margin && y <= top + height + margin;

/** The affine map p ↦ [a b; c d]·(p − (x, y)). Subtracting first, in float64, is what keeps a deep zoom steady. */
export interface Lens {
  x: number;
  y: number;
  a: number;
  b: number;
  c: number;
  d: number;
}

/** A lens that looks at (x, y), with y upwards, and makes a step of 1 in the domain's units `scale` long. */
export const plainLens = ([x, y]: Point, { unitX, unitY }: DomainUnits, scale: number): Lens => ({
  x,
  y,
  a: scale / unitX,
  b: 0,
  c: 0,
  d: -scale / unitY,
});

/** The true width and height of what a plain lens makes 1 long. */
export const pixelOf = ({ a, d }: Lens): Point => [1 / a, -1 / d];

export function throughLens({ x, y, a, b, c, d }: Lens, px: number, py: number): Point {
  return [a * (px - x) + b * (py - y), c * (px - x) + d * (py - y)];
}

export function backThroughLens({ x, y, a, b, c, d }: Lens, u: number, v: number): Point {
  const determinant = a * d - b * c;
  return [x + (d * u - b * v) / determinant, y + (a * v - c * u) / determinant];
}

/** The bounds of what a lens shows in a rectangle around its centre. */
export function boxSeen(lens: Lens, { width, height }: Rect): Box {
  const corners = [-1, 1].flatMap((i) =>
    [-1, 1].map((j) => backThroughLens(lens, (i * width) / 2, (j * height) / 2)),
  );
  const [xs, ys] = [corners.map(([x]) => x), corners.map(([, y]) => y)];
  return { xMin: Math.min(...xs), xMax: Math.max(...xs), yMin: Math.min(...ys), yMax: Math.max(...ys) };
}

/** The part of a segment within `margin` of a rectangle, as shares of its length (Liang and Barsky). */
export function clipSegment(rect: Rect, from: readonly number[], to: readonly number[], margin: number) {
  let [start, end] = [0, 1];
  for (let axis = 0; axis < 2; axis++) {
    const low = (axis ? rect.top : rect.left) - margin - from[axis];
    const high = low + (axis ? rect.height : rect.width) + 2 * margin;
    const step = to[axis] - from[axis] || Number.MIN_VALUE;
    start = Math.max(start, Math.min(low / step, high / step));
    end = Math.min(end, Math.max(low / step, high / step));
  }
  return start <= end ? { start, end } : undefined;
}
