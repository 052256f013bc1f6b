import type { ImportedMesh } from "../importedMesh.ts";
import { aspectRatio } from "../quality.ts";

/** Cells that reach a bound but for rounding all fall on the same side of it. */
export const exceeds = (value: number, bound: number): boolean => value > bound * (1 + 1e-7);

export const isPastAspect = (mesh: ImportedMesh, cell: number, bound: number): boolean =>
  exceeds(aspectRatio(mesh, cell), bound);
