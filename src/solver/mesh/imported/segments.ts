/** The edges of a draft's boundary as straight segments, and a search among them. */
import { InputError } from "../../inputError.ts";
import type { Edges } from "../mesh.ts";
import { buildBoxTree, searchBoxTree } from "./boxTree.ts";
import { describeCell, type Draft } from "./draft.ts";

/** A gap narrower than this, relative to the edges beside it, has no width. */
export const SEAM = 1e-4;
/** Bounds the time for boundaries whose edges' boxes nearly all overlap. */
const BOXES_PER_EDGE = 400;
const SPARE_BOXES = 2e7;

export interface Segment {
  edge: number;
  ends: [number, number];
  from: [number, number];
  to: [number, number];
  length: number;
  cell: number;
}

export function boundarySegments({ points }: Draft, { count, sides, vertices }: Edges): Segment[] {
  const segments: Segment[] = [];
  for (let edge = 0; edge < count; edge++) {
    if (sides[2 * edge + 1] >= 0) continue;
    const [a, b] = [vertices[2 * edge], vertices[2 * edge + 1]];
    segments.push({
      edge,
      ends: [a, b],
      from: [points[2 * a], points[2 * a + 1]],
      to: [points[2 * b], points[2 * b + 1]],
      length: Math.hypot(points[2 * b] - points[2 * a], points[2 * b + 1] - points[2 * a + 1]),
      cell: sides[2 * edge] >> 2,
    });
  }
  return segments;
}

export const distanceToLeft = ({ from, to, length }: Segment, point: number[]) =>
  ((to[0] - from[0]) * (point[1] - from[1]) - (to[1] - from[1]) * (point[0] - from[0])) / length;

export const distanceAlong = ({ from, to, length }: Segment, point: number[]) =>
  ((to[0] - from[0]) * (point[0] - from[0]) + (to[1] - from[1]) * (point[1] - from[1])) / length;

/** The least x, least y, greatest x and greatest y. */
export const boxOf = ({ from, to }: Segment): number[] =>
  [Math.min, Math.max].flatMap((extreme) => [extreme(from[0], to[0]), extreme(from[1], to[1])]);

export function boxRoundMiddle({ from, to, length }: Segment, rounding: number): number[] {
  const [x, y, reach] = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2, SEAM * length + rounding];
  return [x - reach, y - reach, x + reach, y + reach];
}

/** Visits at least the segments that meet a region, as `searchBoxTree` does, on behalf of the segment `near`. */
export function segmentSearch(draft: Draft, segments: Segment[]) {
  const tree = buildBoxTree(Float64Array.from(segments.flatMap(boxOf)));
  let budget = BOXES_PER_EDGE * segments.length + SPARE_BOXES;
  return (near: Segment, region: number[], visit: (other: Segment) => void, backwards = false): void => {
    budget -= searchBoxTree(tree, region, (item) => visit(segments[item]), backwards);
    if (budget >= 0) return;
    throw new InputError(
      `The boundary is too intricate to check: thousands of long edges lie side by side, as at ${describeCell(draft, near.cell)}.`,
    );
  };
}
