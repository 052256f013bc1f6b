import type { Point } from "../point.ts";

/** How a curve cuts a patch. The index is what `Mesh.cutType` stores. */
export const CUT_TYPES = [
  "uncut",
  "opposite edges",
  "adjacent edges",
  "corner and edge",
  "opposite corners",
] as const;

/** Positive in the fluid, negative in the hole or the solid. */
export type LevelSet = (x: number, y: number) => number;

export interface Box {
  xMin: number;
  xMax: number;
  yMin: number;
  yMax: number;
}

/** Side k of a cell runs from its corner k to the next. */
export interface Edges {
  count: number;
  /** Two per edge, in the counter-clockwise direction of the edge's first cell. */
  vertices: Int32Array;
  /** Two per edge, each 4·cell + side. The second is −1 on the outer boundary. */
  sides: Int32Array;
  /** Four per cell: the edge of each side, −1 for the fourth side of a triangle. */
  ofCell: Int32Array;
}

/** A tensor grid of patches. Patch (i, j) has number j·columns + i. */
export interface PatchGrid {
  /** The 2·columns + 1 lines of nodes before cutting. Those with an even index bound patches. */
  xs: Float64Array;
  ys: Float64Array;
}

/** A named part of the fluid's boundary. */
export interface MeshPart {
  name: string;
  /** The names of larger sets of parts that hold this one. */
  groups: string[];
  /** Each is 4·cell + side of a fluid cell. */
  sides: Int32Array;
}

/** A conforming mesh of triangles and convex quadrilaterals. Plain data: it can be posted from a worker. */
export interface Mesh {
  vertexCount: number;
  cellCount: number;
  /** x and y of each vertex. */
  points: Float64Array;
  /** Four vertices per cell, counter-clockwise; the fourth is −1 in a triangle. */
  cells: Int32Array;
  edges: Edges;
  /** Per cell: 1 in the fluid, 0 in the hole or the solid. */
  fluid: Uint8Array;
  /** Per cell: 1 if the stabilisation treats it as anisotropic. */
  anisotropic: Uint8Array;
  /** Per cell: the H of the formulas. It is the side of its patch, or else twice its longest edge. */
  patchSize: Float64Array;
  /** Per cell: its patch; −1 throughout a mesh without patches. The cells of a patch are consecutive. */
  patch: Int32Array;
  /** Per cell: an index into CUT_TYPES. */
  cutType: Uint8Array;
  /** Per cell: cells with the same number are translates of each other; −1 claims nothing. */
  congruence: Int32Array;
  /** Per vertex: 1 if it lies on the curve that cuts the mesh. */
  onCurve: Uint8Array;
  /** Per edge, in a flow through an imported mesh: 1 on the inflow, 2 on the outflow, else 0. */
  opening?: Uint8Array;
  /** The text that stands in for `boundary`, in a problem of one's own that takes the first guesses. */
  guessedBoundary?: string;
  /** They cover the boundary of an imported mesh. `partsOf` gives those of any mesh. */
  parts?: MeshPart[];
  /** Present on patch meshes, where vertex (i, j) has number j·xs.length + i. */
  grid?: PatchGrid;
}

export function cornerCount({ cells }: Pick<Mesh, "cells">, cell: number): 3 | 4 {
  return cells[4 * cell + 3] < 0 ? 3 : 4;
}

export function cellArea({ cells, points }: Pick<Mesh, "cells" | "points">, cell: number): number {
  const a = 2 * cells[4 * cell];
  const b = 2 * cells[4 * cell + 1];
  const c = 2 * cells[4 * cell + 2];
  const d = cells[4 * cell + 3] < 0 ? a : 2 * cells[4 * cell + 3];
  // Half the cross product of the diagonals.
  const first = (points[c] - points[a]) * (points[d + 1] - points[b + 1]);
  return (first - (points[c + 1] - points[a + 1]) * (points[d] - points[b])) / 2;
}

export function vertexPlace({ points }: Pick<Mesh, "points">, vertex: number): Point {
  return [points[2 * vertex], points[2 * vertex + 1]];
}

export function endsOf({ edges }: Mesh, edge: number): number[] {
  return [edges.vertices[2 * edge], edges.vertices[2 * edge + 1]];
}

export function edgeLength({ edges, points }: Mesh, edge: number): number {
  const a = 2 * edges.vertices[2 * edge];
  const b = 2 * edges.vertices[2 * edge + 1];
  const dx = points[b] - points[a];
  const dy = points[b + 1] - points[a + 1];
  return Math.sqrt(dx * dx + dy * dy);
}

/** The mean of a cell's corners. */
export function cellCentre(mesh: Pick<Mesh, "cells" | "points">, cell: number): [number, number] {
  const corners = cornerCount(mesh, cell);
  let x = 0;
  let y = 0;
  for (let k = 0; k < corners; k++) {
    x += mesh.points[2 * mesh.cells[4 * cell + k]];
    y += mesh.points[2 * mesh.cells[4 * cell + k] + 1];
  }
  return [x / corners, y / corners];
}

export function boundingBox(points: Float64Array): Box {
  const box = { xMin: Infinity, xMax: -Infinity, yMin: Infinity, yMax: -Infinity };
  for (let i = 0; i < points.length; i += 2) {
    box.xMin = Math.min(box.xMin, points[i]);
    box.xMax = Math.max(box.xMax, points[i]);
    box.yMin = Math.min(box.yMin, points[i + 1]);
    box.yMax = Math.max(box.yMax, points[i + 1]);
  }
  return box;
}
