/** The four sides of a rectangular domain. */
import type { Point } from "../point.ts";
import type { Mesh, PatchGrid } from "./mesh.ts";

export const WALLS = ["left", "right", "bottom", "top"] as const;
export type Wall = (typeof WALLS)[number];

/** The side of a rectangular domain on which a boundary edge lies, from its counter-clockwise direction. */
export function wallOf({ edges, points }: Mesh, edge: number): Wall {
  const a = 2 * edges.vertices[2 * edge];
  const b = 2 * edges.vertices[2 * edge + 1];
  if (points[a] === points[b]) return points[b + 1] > points[a + 1] ? "right" : "left";
  return points[b] > points[a] ? "bottom" : "top";
}

/** How far inside each wall a point lies. */
export function gapsToWalls({ xs, ys }: PatchGrid, [x, y]: Point): [Wall, number][] {
  return [
    ["left", x - xs[0]],
    ["right", xs[xs.length - 1] - x],
    ["bottom", y - ys[0]],
    ["top", ys[ys.length - 1] - y],
  ];
}

export const nearestWall = (grid: PatchGrid, point: Point): [Wall, number] =>
  gapsToWalls(grid, point).reduce((nearest, other) => (other[1] < nearest[1] ? other : nearest));
