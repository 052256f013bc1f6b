/** The lab's patch is the unit square, in the middle of 3 × 3 patches that the solver's mesher cuts by a line. */
import { between, distance, type SideFacts, sidesOf } from "../../../../fields/cellFacts.ts";
import type { Point } from "../../../../solver/point.ts";
import type { LevelSet } from "../../../../solver/mesh/mesh.ts";
import { patchMesh, uniformLines } from "../../../../solver/mesh/patchMesh.ts";
import { aspectRatio, meshStatistics } from "../../../../solver/mesh/quality.ts";
import type { CutPoints } from "../../../../store/instrumentParams.ts";

const CORNERS: Point[] = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
];
const MIDDLE_PATCH = 4;
/** A dragged point goes to a corner from within this share of a side. */
const SNAP = 0.045;

export function pointOnBorder(place: number): Point {
  const side = Math.floor(place);
  return between(CORNERS[side % 4], CORNERS[(side + 1) % 4], place - side);
}

/** The place on the border nearest to a point. What the corners leave of a side is stretched, so slivers stay in reach. */
export function placeNear([x, y]: Point): number {
  const raw = [x, y, 1 - x, 1 - y].map((share, side) => side + Math.min(1, Math.max(0, share)));
  const gaps = raw.map((place) => distance(pointOnBorder(place), [x, y]));
  const side = gaps.indexOf(Math.min(...gaps));
  const share = Math.min(1, Math.max(0, (raw[side] - side - SNAP) / (1 - 2 * SNAP)));
  return Number(((side + share) % 4).toFixed(3));
}

/** The fluid lies to the left of the way from the first point to the second. */
function lineThrough(points: CutPoints): LevelSet {
  const [[ax, ay], [bx, by]] = points.map(pointOnBorder);
  if (ax === bx && ay === by) return () => 1;
  return (x, y) => (bx - ax) * (y - ay) - (by - ay) * (x - ax);
}

export interface LabCell {
  sides: SideFacts[];
  fluid: boolean;
  aspect: number;
  /** The side that starts at the largest angle. */
  widest: SideFacts;
}

export interface LabPatch {
  /** An index into CUT_TYPES. */
  cutType: number;
  cells: LabCell[];
  neighbours: LabCell[];
}

export const mostOf = <Item>(items: readonly Item[], size: (item: Item) => number): Item =>
  items.reduce((best, item) => (size(item) > size(best) * (1 + 1e-9) ? item : best));

/** The larger h_n at a side over the smaller. */
export const contrastAt = ({ hn, beyond }: SideFacts): number =>
  beyond ? Math.max(hn / beyond.hn, beyond.hn / hn) : 1;

export function labPatch(points: CutPoints): LabPatch {
  const lines = uniformLines(-1, 2, 3);
  const mesh = patchMesh({ xs: lines, ys: lines }, lineThrough(points));
  const all = Array.from(mesh.fluid, (fluid, cell) => {
    const sides = sidesOf(mesh, cell);
    return {
      sides,
      fluid: fluid === 1,
      aspect: aspectRatio(mesh, cell),
      widest: mostOf(sides, ({ angle }) => angle),
    };
  });
  return {
    cutType: mesh.cutType[mesh.patch.indexOf(MIDDLE_PATCH)],
    cells: all.filter((_, cell) => mesh.patch[cell] === MIDDLE_PATCH),
    neighbours: all.filter((_, cell) => mesh.patch[cell] !== MIDDLE_PATCH),
  };
}

/** The largest angle of the patch alone. */
export function largestAngleAt(points: CutPoints): number {
  const lines = uniformLines(0, 1, 1);
  return meshStatistics(patchMesh({ xs: lines, ys: lines }, lineThrough(points))).angleMax;
}
