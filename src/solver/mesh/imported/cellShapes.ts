import type { ImportedMesh } from "../importedMesh.ts";
import { ANGLE_BOUND, aspectRatio, largestAngle } from "../quality.ts";

type Cells = Pick<ImportedMesh, "cells" | "points">;

/** Cells that reach a bound but for rounding all fall on the same side of it. */
export const exceeds = (value: number, bound: number): boolean => value > bound * (1 + 1e-7);

export const isPastAspect = (mesh: Cells, cell: number, bound: number): boolean =>
  exceeds(aspectRatio(mesh, cell), bound);

/** Whether the cell breaks the maximum angle condition. */
export const isTooWide = (mesh: Cells, cell: number): boolean =>
  exceeds(largestAngle(mesh, cell), ANGLE_BOUND);
