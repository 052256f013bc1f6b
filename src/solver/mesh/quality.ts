import { cellArea, cornerCount, type Mesh } from "./mesh.ts";

type Cells = Pick<Mesh, "cells" | "points">;

/** The bound of the paper's maximum angle lemma, in degrees. */
export const ANGLE_BOUND = 144;

/** Over all cells, those in the hole too. */
export interface MeshStatistics {
  cells: number;
  area: number;
  areaMax: number;
  areaMin: number;
  edgeMax: number;
  edgeMin: number;
  aspectMax: number;
  /** In degrees. */
  angleMax: number;
}

const measured = { shortest: 0.5, longest: 0.5, leastCosine: 0.5 };

/** Fills `measured`, so that loops over cells allocate nothing. */
function measure(mesh: Cells, cell: number): typeof measured {
  const { cells, points } = mesh;
  const corners = cornerCount(mesh, cell);
  let from = 2 * cells[4 * cell + corners - 1];
  const before = 2 * cells[4 * cell + corners - 2];
  let lastX = points[from] - points[before];
  let lastY = points[from + 1] - points[before + 1];
  let lastLength = Math.sqrt(lastX * lastX + lastY * lastY);
  let shortest = Infinity;
  let longest = 0;
  let leastCosine = 1;
  for (let k = 0; k < corners; k++) {
    const to = 2 * cells[4 * cell + k];
    const x = points[to] - points[from];
    const y = points[to + 1] - points[from + 1];
    const length = Math.sqrt(x * x + y * y);
    const cosine = -(x * lastX + y * lastY) / (length * lastLength);
    if (length < shortest) shortest = length;
    if (length > longest) longest = length;
    if (cosine < leastCosine) leastCosine = cosine;
    from = to;
    lastX = x;
    lastY = y;
    lastLength = length;
  }
  measured.shortest = shortest;
  measured.longest = longest;
  measured.leastCosine = leastCosine;
  return measured;
}

const degreesOf = (cosine: number) => (Math.acos(Math.max(-1, cosine)) * 180) / Math.PI;

export const shortestEdge = (mesh: Cells, cell: number): number => measure(mesh, cell).shortest;

/** In degrees. */
export const largestAngle = (mesh: Cells, cell: number): number => degreesOf(measure(mesh, cell).leastCosine);

/** Longest edge over shortest edge. */
export function aspectRatio(mesh: Cells, cell: number): number {
  const { longest, shortest } = measure(mesh, cell);
  return longest / shortest;
}

/** Whether a cell is a translate of the one before it, and so need not be measured. */
export const repeatsLast = ({ congruence }: Partial<Mesh>, cell: number): boolean =>
  congruence !== undefined && cell > 0 && congruence[cell] >= 0 && congruence[cell] === congruence[cell - 1];

/** The fluid cell with the largest aspect ratio; the first of them where several agree to rounding. */
export function worstFluidCell(mesh: Mesh): { cell: number; aspect: number } {
  const worst = { cell: -1, aspect: 0 };
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    if (!mesh.fluid[cell] || (repeatsLast(mesh, cell) && mesh.fluid[cell - 1])) continue;
    const aspect = aspectRatio(mesh, cell);
    if (aspect <= worst.aspect * (1 + 1e-7)) continue;
    worst.cell = cell;
    worst.aspect = aspect;
  }
  return worst;
}

export function meshStatistics(mesh: Cells): MeshStatistics {
  const cells = mesh.cells.length / 4;
  let [area, areaMax, areaMin, edgeMax, edgeMin, aspectMax, cosine] = [0, 0, Infinity, 0, Infinity, 0, 1];
  for (let cell = 0; cell < cells; cell++) {
    const size = cellArea(mesh, cell);
    area += size;
    if (repeatsLast(mesh, cell)) continue;
    const { shortest, longest, leastCosine } = measure(mesh, cell);
    if (size > areaMax) areaMax = size;
    if (size < areaMin) areaMin = size;
    if (longest > edgeMax) edgeMax = longest;
    if (shortest < edgeMin) edgeMin = shortest;
    if (longest > aspectMax * shortest) aspectMax = longest / shortest;
    if (leastCosine < cosine) cosine = leastCosine;
  }
  return { cells, area, areaMax, areaMin, edgeMax, edgeMin, aspectMax, angleMax: degreesOf(cosine) };
}
