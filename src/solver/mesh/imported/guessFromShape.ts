/** Where a flow enters and leaves one piece of a mesh, if no name tells. All lists hold parts of its outline. */
import type { Point } from "../../point.ts";
import { best, dot, facing, type PartShape } from "./outline.ts";

const CORNER = (5 * Math.PI) / 18;
/** The way from left to right is kept unless another is this much longer. */
const CLEARLY_LONGER = 1.2;
const MOST_ENDS = 100;

/** The way along the boundary between two parts. */
function gap(shapes: PartShape[], first: number, second: number): number {
  const [a, b] = [shapes[first], shapes[second]].sort((p, q) => p.start - q.start);
  return Math.min(b.start - a.start - a.length, a.perimeter - b.start - b.length + a.start);
}

/** The parts that could be the end of a channel, because they lie between two convex corners. */
const channelEnds = (shapes: PartShape[], parts: number[]) =>
  parts
    .filter((part) => Math.min(shapes[part].turnAfter, shapes[shapes[part].previous].turnAfter) > CORNER)
    .sort((a, b) => shapes[b].length - shapes[a].length)
    .slice(0, MOST_ENDS);

export const furthest = (shapes: PartShape[], parts: number[], direction: Point): number[] =>
  best(parts, (part) => dot(shapes[part].centre, direction));

/** The parts of a far field through which a stream leaves. */
export function downstream(shapes: PartShape[], parts: number[], direction: Point): number[] {
  const squareness = (part: number) => dot(shapes[part].normal, direction) / shapes[part].length;
  const square = parts.filter((part) => squareness(part) > 0.75);
  return square.length > 0 ? square : best(parts, squareness);
}

/** The two ends of the longest channel, be it straight or bent. It runs to the right, or else upwards. */
export function bothEnds(shapes: PartShape[], parts: number[]): [inflow: number[], outflow: number[]] {
  const left = furthest(shapes, parts, [-1, 0]);
  const right = furthest(
    shapes,
    parts.filter((part) => !left.includes(part)),
    [1, 0],
  );
  if (right.length === 0 && parts.length < 2) return [[], []];
  let ends: [number[], number[]] = right.length > 0 ? [left, right] : [parts.slice(0, 1), parts.slice(1)];
  let longest = CLEARLY_LONGER * gap(shapes, ends[0][0], ends[1][0]) + 1e-6;
  const candidates = channelEnds(shapes, parts);
  for (const from of candidates) {
    for (const to of candidates) {
      const [dx, dy] = [0, 1].map((axis) => shapes[to].centre[axis] - shapes[from].centre[axis]);
      const runsForwards = Math.abs(dx) > Math.abs(dy) / 2 ? dx > 0 : dy > 0;
      if (runsForwards && gap(shapes, from, to) > longest)
        [ends, longest] = [[[from], [to]], gap(shapes, from, to)];
    }
  }
  return ends;
}

/** The end of the channel that starts at `known`. Where that has no direction, `otherwise` is the way to it. */
export function otherEnd(shapes: PartShape[], parts: number[], known: number[], otherwise: Point): number[] {
  const normal = facing(shapes, known);
  if (!normal) return furthest(shapes, parts, otherwise);
  const distance = (part: number) =>
    known.reduce((least, from) => Math.min(least, gap(shapes, from, part)), Infinity);
  const opposite = furthest(shapes, parts, [-normal[0], -normal[1]]);
  const ends = best(channelEnds(shapes, parts), distance);
  const isClear = ends.length > 0 && distance(ends[0]) > CLEARLY_LONGER * distance(opposite[0]) + 1e-6;
  return isClear ? ends : opposite;
}

export const hasNoCorner = (shapes: PartShape[], outline: number[]): boolean =>
  outline.every((part) => Math.abs(shapes[part].turnAfter) < CORNER);

/** Cells that grow thin towards all four sides of a box are made for walls all round. */
export function isGradedBox(shapes: PartShape[], outline: number[]): boolean {
  const isGraded = ({ lengths }: PartShape) =>
    2 * Math.max(lengths[0], lengths[lengths.length - 1]) < lengths[lengths.length >> 1];
  return outline.length === 4 && outline.every((part) => isGraded(shapes[part]));
}
