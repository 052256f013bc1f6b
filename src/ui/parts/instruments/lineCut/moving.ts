/** How the line cut follows its three grips. */
import { between } from "../../../../fields/cellFacts.ts";
import { clamp } from "../../../../render/camera.ts";
import type { Point } from "../../../../solver/point.ts";
import type { Box } from "../../../../solver/mesh/mesh.ts";
import type { Segment } from "../../../../store/instrumentParams.ts";
import { pixelsBetween, roundToPixel } from "../pixels.ts";
import { endsOf } from "./profiles.ts";

export type Grip = "start" | "middle" | "end";

/** A dragged end this many pixels from making the line vertical or horizontal makes it so. */
const ALIGNS = 5;
const SHORTEST = 8;

const tidy = ([start, end]: Point[], pixel: Point): Segment => [
  ...roundToPixel(start, pixel),
  ...roundToPixel(end, pixel),
];

const into = ({ xMin, xMax, yMin, yMax }: Box, [x, y]: Point): Point => [
  clamp(x, xMin, xMax),
  clamp(y, yMin, yMax),
];

export interface Move {
  grip: Grip;
  /** Where the grip was, and where it goes. */
  from: Point;
  to: Point;
  /** The true width and height of a pixel. */
  pixel: Point;
  aligns: boolean;
}

/** The line stays inside the domain, and never shrinks to a point. */
export function moved(line: Segment, { grip, from, to, pixel, aligns }: Move, domain: Box): Segment {
  const [start, end] = endsOf(line).map((point) => into(domain, point));
  if (grip === "middle") {
    const shifted = ([x, y]: Point, a: Point, b: Point): Point => [x + b[0] - a[0], y + b[1] - a[1]];
    // Each end in turn shortens the shift to what keeps it inside.
    const goal = [start, end].reduce(
      (at, tip) => shifted(from, tip, into(domain, shifted(tip, from, at))),
      to,
    );
    return tidy([shifted(start, from, goal), shifted(end, from, goal)], pixel);
  }
  const fixed = grip === "start" ? end : start;
  const align = (axis: number) =>
    aligns && Math.abs(to[axis] - fixed[axis]) < ALIGNS * pixel[axis] ? fixed[axis] : to[axis];
  const tip = into(domain, [align(0), align(1)]);
  if (pixelsBetween(tip, fixed, pixel) < SHORTEST) return line;
  return tidy(grip === "start" ? [tip, fixed] : [fixed, tip], pixel);
}

/** Points along a part of the line. Thickened rows bend it on the screen, so there are many. */
export function pointsAlong(line: Segment, start: number, end: number, pieces: number): Point[] {
  return Array.from({ length: pieces + 1 }, (_, k) =>
    between(...endsOf(line), start + (k / pieces) * (end - start)),
  );
}
