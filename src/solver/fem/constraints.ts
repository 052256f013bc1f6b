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
  // Bit c is set where component c of the node is fixed.
  const masks = new Uint8Array(nodeCount);
  for (let node = 0, at = 0; node < nodeCount; node++)
    for (let c = 0; c < b; c++) masks[node] |= fixed[at++] << c;
  const allFixed = (1 << b) - 1;
  for (let row = 0; row < nodeCount; row++) {
    const rowMask = masks[row];
    if (rowMask === allFixed) entries.fill(0, rowStart[row] * b * b, rowStart[row + 1] * b * b);
    for (let slot = rowStart[row]; rowMask !== allFixed && slot < rowStart[row + 1]; slot++) {
      const column = columns[slot];
      if ((rowMask | masks[column]) === 0) continue;
      for (let r = 0, at = slot * b * b; r < b; r++) {
        for (let c = 0; c < b; c++, at++) {
          if ((((rowMask >> r) | (masks[column] >> c)) & 1) === 0) continue;
          rhs[row * b + r] -= entries[at] * values[column * b + c];
          entries[at] = 0;
        }
      }
    }
    if (rowMask === 0) continue;
    const diagonal = findSlot(pattern, row, row) * b * b;
    for (let c = 0; c < b; c++) if ((rowMask >> c) & 1) entries[diagonal + c * (b + 1)] = 1;
  }
  for (let i = 0; i < fixed.length; i++) if (fixed[i]) rhs[i] = 0;
}
