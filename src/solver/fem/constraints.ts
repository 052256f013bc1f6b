import { type BlockMatrix, findSlot } from "../linalg/blockMatrix.ts";
import type { Space } from "./space.ts";

/** Prescribed entries of a solution vector. */
export interface Constraints {
  /** 1 where an entry is prescribed. */
  fixed: Uint8Array;
  /** The prescribed values, and 0 elsewhere. */
  values: Float64Array;
  /** Nodes whose first two components, a vector, have no part along a slanted unit normal. */
  sliding?: SlidingNode[];
}

export interface SlidingNode {
  node: number;
  normalX: number;
  normalY: number;
}

/** Fixes to zero every component of the nodes that no fluid cell touches. */
export function constraintsOutsideFluid(space: Space, components: number): Constraints {
  const { mesh, cellNodes, stride } = space;
  const fixed = new Uint8Array(components * space.nodeCount).fill(1);
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    if (!mesh.fluid[cell]) continue;
    for (let at = cell * stride; at < (cell + 1) * stride && cellNodes[at] >= 0; at++) {
      const first = components * cellNodes[at];
      for (let c = 0; c < components && fixed[first + c]; c++) fixed[first + c] = 0;
    }
  }
  return { fixed, values: new Float64Array(fixed.length) };
}

export function countFree({ fixed, sliding = [] }: Constraints): number {
  let free = fixed.length - sliding.length;
  for (let i = 0; i < fixed.length; i++) free -= fixed[i];
  return free;
}

/** Per node: bit c is set where its component c is fixed. */
function fixedMasks(fixed: Uint8Array, blockSize: number): Uint8Array {
  const masks = new Uint8Array(fixed.length / blockSize);
  for (let node = 0, at = 0; node < masks.length; node++)
    for (let c = 0; c < blockSize; c++) masks[node] |= fixed[at++] << c;
  return masks;
}

/** Moves the fixed columns of a node's rows to the right-hand side. */
function clearColumns(
  matrix: BlockMatrix,
  row: number,
  masks: Uint8Array,
  given: Float64Array,
  rhs: Float64Array,
) {
  const { blockSize: b, rowStart, columns } = matrix.pattern;
  const { values } = matrix;
  for (let slot = rowStart[row], end = rowStart[row + 1]; slot < end; slot++) {
    for (let c = 0, mask = masks[columns[slot]]; mask !== 0; c++, mask >>= 1) {
      if ((mask & 1) === 0) continue;
      const value = given[columns[slot] * b + c];
      for (let r = 0, at = slot * b * b + c; r < b; r++, at += b) {
        rhs[row * b + r] -= values[at] * value;
        values[at] = 0;
      }
    }
  }
}

function setIdentityRows({ pattern, values }: BlockMatrix, row: number, mask: number, rhs: Float64Array) {
  const { blockSize: b, rowStart } = pattern;
  const start = rowStart[row] * b * b;
  const end = rowStart[row + 1] * b * b;
  const isWhole = mask === (1 << b) - 1;
  if (isWhole) values.fill(0, start, end);
  for (let r = 0; r < b; r++) {
    if (((mask >> r) & 1) === 0) continue;
    for (let at = start + r * b; !isWhole && at < end; at += b * b)
      for (let c = 0; c < b; c++) values[at + c] = 0;
    values[findSlot(pattern, row, row) * b * b + r * (b + 1)] = 1;
    rhs[row * b + r] = 0;
  }
}

/** Takes the part along the normal out of the vector (values[at], values[at + step]). */
function dropNormalPart(values: Float64Array, at: number, step: number, { normalX, normalY }: SlidingNode) {
  const along = values[at] * normalX + values[at + step] * normalY;
  values[at] -= along * normalX;
  values[at + step] -= along * normalY;
}

/** A becomes P A P + α n nᵀ with P = I − n nᵀ, which keeps it symmetric and the unknowns Cartesian. */
function eliminateNormal({ pattern, values }: BlockMatrix, sliding: SlidingNode): void {
  const { blockSize: b, rowStart, columns } = pattern;
  const { node, normalX, normalY } = sliding;
  for (let slot = rowStart[node]; slot < rowStart[node + 1]; slot++) {
    const mirror = findSlot(pattern, columns[slot], node);
    for (let c = 0; c < b; c++) dropNormalPart(values, slot * b * b + c, b, sliding);
    for (let r = 0; r < b; r++) dropNormalPart(values, (mirror * b + r) * b, 1, sliding);
  }
  const at = findSlot(pattern, node, node) * b * b;
  const alpha = Math.abs(values[at] + values[at + b + 1]);
  values[at] += alpha * normalX * normalX;
  values[at + 1] += alpha * normalX * normalY;
  values[at + b] += alpha * normalX * normalY;
  values[at + b + 1] += alpha * normalY * normalY;
}

/** Takes out of a residual or a correction what the constraints forbid. */
export function restrict(
  vector: Float64Array,
  blockSize: number,
  { fixed, sliding = [] }: Constraints,
): void {
  for (let i = 0; i < fixed.length; i++) if (fixed[i]) vector[i] = 0;
  for (const node of sliding) dropNormalPart(vector, blockSize * node.node, 1, node);
}

/**
 * Turns fixed rows and columns into the identity's and moves the prescribed values to the right-hand side.
 * The system then gives the solution less `values`, which is zero at fixed entries.
 */
export function eliminate(matrix: BlockMatrix, rhs: Float64Array, constraints: Constraints): void {
  const { fixed, values, sliding = [] } = constraints;
  const { nodeCount, blockSize } = matrix.pattern;
  const masks = fixedMasks(fixed, blockSize);
  for (let row = 0; row < nodeCount; row++) {
    if (masks[row] !== (1 << blockSize) - 1) clearColumns(matrix, row, masks, values, rhs);
    if (masks[row] !== 0) setIdentityRows(matrix, row, masks[row], rhs);
  }
  for (const node of sliding) {
    eliminateNormal(matrix, node);
    dropNormalPart(rhs, blockSize * node.node, 1, node);
  }
}
