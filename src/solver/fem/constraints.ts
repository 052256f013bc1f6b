import { type BlockMatrix, findSlot } from "../linalg/blockMatrix.ts";
import type { Space } from "./space.ts";

/** Prescribed entries of a solution vector. */
export interface Constraints {
  /** 1 where an entry is prescribed. */
  fixed: Uint8Array;
  /** The prescribed values, and 0 elsewhere. */
  values: Float64Array;
}

/** Fixes to zero every component of the nodes that no fluid cell touches. */
export function constraintsOutsideFluid(space: Space, components: number): Constraints {
  const { mesh, cellNodes, stride } = space;
  const fixed = new Uint8Array(components * space.nodeCount).fill(1);
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    if (!mesh.fluid[cell]) continue;
    for (let at = cell * stride; at < (cell + 1) * stride && cellNodes[at] >= 0; at++) {
      for (let c = 0; c < components; c++) fixed[components * cellNodes[at] + c] = 0;
    }
  }
  return { fixed, values: new Float64Array(fixed.length) };
}

export function countFree({ fixed }: Constraints): number {
  let free = fixed.length;
  for (let i = 0; i < fixed.length; i++) free -= fixed[i];
  return free;
}

/**
 * Turns fixed rows and columns into the identity's and moves the prescribed values to the right-hand side.
 * The system then gives the solution less `values`, which is zero at fixed entries.
 */
export function eliminate(
  { pattern, values: entries }: BlockMatrix,
  rhs: Float64Array,
  constraints: Constraints,
): void {
  const { nodeCount, blockSize: b, rowStart, columns } = pattern;
  const { fixed, values } = constraints;
  for (let node = 0; node < nodeCount; node++) {
    let anyFixed = 0;
    for (let c = 0; c < b; c++) anyFixed |= fixed[node * b + c];
    for (let slot = rowStart[node]; anyFixed && slot < rowStart[node + 1]; slot++) {
      const other = columns[slot];
      const mirror = findSlot(pattern, other, node);
      for (let c = 0; c < b; c++) {
        if (!fixed[node * b + c]) continue;
        for (let r = 0; r < b; r++) {
          rhs[other * b + r] -= entries[(mirror * b + r) * b + c] * values[node * b + c];
          entries[(mirror * b + r) * b + c] = 0;
          entries[(slot * b + c) * b + r] = 0;
        }
        if (other === node) entries[(slot * b + c) * b + c] = 1;
      }
    }
  }
  for (let i = 0; i < fixed.length; i++) if (fixed[i]) rhs[i] = 0;
}
