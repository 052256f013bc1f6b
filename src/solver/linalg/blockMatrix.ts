/** Which nodes are coupled. Structurally symmetric, with every diagonal block present. */
export interface BlockPattern {
  nodeCount: number;
  /** Unknowns per node. Component c of node i is entry i·blockSize + c of a vector. */
  blockSize: number;
  /** The blocks of row i are the slots rowStart[i] … rowStart[i + 1] − 1. */
  rowStart: Int32Array;
  /** The column node of each slot, ascending within a row. */
  columns: Int32Array;
  /** Per slot: 1 if the block couples only the last components (pressure with pressure). */
  lastOnly?: Uint8Array;
}

export interface BlockMatrix {
  pattern: BlockPattern;
  /** Entry (r, c) of the block in a slot is at (slot·blockSize + r)·blockSize + c. Both triangles are stored. */
  values: Float64Array;
}

/** The slot of block (row, column), or −1. */
export function findSlot({ rowStart, columns }: BlockPattern, row: number, column: number): number {
  for (let slot = rowStart[row]; slot < rowStart[row + 1]; slot++) if (columns[slot] === column) return slot;
  return -1;
}

/** y = A x. The two vectors must not overlap. */
export function multiply({ pattern, values }: BlockMatrix, x: Float64Array, y: Float64Array): void {
  const { nodeCount, blockSize, rowStart, columns } = pattern;
  for (let node = 0; node < nodeCount; node++) {
    for (let r = 0; r < blockSize; r++) {
      let sum = 0;
      for (let slot = rowStart[node]; slot < rowStart[node + 1]; slot++) {
        const row = (slot * blockSize + r) * blockSize;
        const first = columns[slot] * blockSize;
        for (let c = 0; c < blockSize; c++) sum += values[row + c] * x[first + c];
      }
      y[node * blockSize + r] = sum;
    }
  }
}
