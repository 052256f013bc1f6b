/** The shape of one cell and the lengths at its sides, as the stabilisation sees them. */
import type { Point } from "../solver/point.ts";
import { cellArea, cornerCount, edgeLength, type Mesh } from "../solver/mesh/mesh.ts";

/** Side k of a cell runs from its corner k to the next. */
export interface SideFacts {
  edge: number;
  from: Point;
  to: Point;
  /** The cell's angle at `from`, in degrees. */
  angle: number;
  /** h_τ = |e|. */
  ht: number;
  /** h_n = |K|/|e| of this cell. */
  hn: number;
  /** The cell across the side, unless the mesh ends there. */
  beyond?: { hn: number; fluid: boolean };
}

export const between = ([x1, y1]: Point, [x2, y2]: Point, share: number): Point => [
  x1 + share * (x2 - x1),
  y1 + share * (y2 - y1),
];

export const distance = ([x1, y1]: Point, [x2, y2]: Point): number => Math.hypot(x2 - x1, y2 - y1);

/** The share of the way from `from` to `to` at which a segment is nearest to a point. */
export function nearestShare(from: Point, to: Point, [x, y]: Point): number {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  return Math.min(1, Math.max(0, ((x - from[0]) * dx + (y - from[1]) * dy) / (dx * dx + dy * dy)));
}

/** The arc tangent keeps the digits of a sliver's tiny angle, which the arc cosine loses. */
function angleAt([x, y]: Point, next: Point, previous: Point): number {
  const [ax, ay, bx, by] = [next[0] - x, next[1] - y, previous[0] - x, previous[1] - y];
  return (Math.atan2(ax * by - ay * bx, ax * bx + ay * by) * 180) / Math.PI;
}

export function sidesOf(mesh: Mesh, cell: number): SideFacts[] {
  const count = cornerCount(mesh, cell);
  function corner(k: number): Point {
    const vertex = mesh.cells[4 * cell + (k % count)];
    return [mesh.points[2 * vertex], mesh.points[2 * vertex + 1]];
  }
  return Array.from({ length: count }, (_, k) => {
    const edge = mesh.edges.ofCell[4 * cell + k];
    const [first, second] = mesh.edges.sides.subarray(2 * edge, 2 * edge + 2);
    const other = (first >> 2 === cell ? second : first) >> 2;
    const ht = edgeLength(mesh, edge);
    return {
      edge,
      from: corner(k),
      to: corner(k + 1),
      angle: angleAt(corner(k), corner(k + 1), corner(k + count - 1)),
      ht,
      hn: cellArea(mesh, cell) / ht,
      beyond: other < 0 ? undefined : { hn: cellArea(mesh, other) / ht, fluid: mesh.fluid[other] === 1 },
    };
  });
}
