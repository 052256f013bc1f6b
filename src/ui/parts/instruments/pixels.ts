/** Lengths as they look. A pixel is given by its true width and height, as in `PaneView`. */
import { roundTo } from "../../../notation/numbers.ts";
import type { Point } from "../../../solver/point.ts";
import type { Box } from "../../../solver/mesh/mesh.ts";

export const pixelsBetween = (from: Point, to: Point, pixel: Point): number =>
  Math.hypot((to[0] - from[0]) / pixel[0], (to[1] - from[1]) / pixel[1]);

/** With no more decimals than it takes to tell pixels apart. */
export const roundToPixel = ([x, y]: Point, pixel: Point): Point => [
  roundTo(x, pixel[0]),
  roundTo(y, pixel[1]),
];

/** Drops the last digits, which are rounding errors. */
export const roundOff = (point: Point, { xMin, xMax, yMin, yMax }: Box): Point =>
  roundToPixel(point, [1e-13 * (xMax - xMin), 1e-13 * (yMax - yMin)]);
