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
  pressureOnly?: Uint8Array;
  /** Per entry of a vector: 1 if the node has no such unknown. Its row is the identity's, and it is in no front. */
  vacant?: Uint8Array;
}

export interface BlockMatrix {
  pattern: BlockPattern;
  /** Entry (r, c) of the block in a slot is at (slot·blockSize + r)·blockSize + c. Both triangles are stored. */
  values: Float64Array;
}

export function zeroMatrixLike({ pattern, values }: BlockMatrix): BlockMatrix {
  return { pattern, values: new Float64Array(values.length) };
}

/** The slot of block (row, column), or −1. */
export function findSlot({ rowStart, columns }: BlockPattern, row: number, column: number): number {
  for (let slot = rowStart[row]; slot < rowStart[row + 1]; slot++) if (columns[slot] === column) return slot;
  return -1;
}

/** Reads each block once for its three rows, and sums in the order of the general loop. */
function multiplyThrees({ pattern, values }: BlockMatrix, x: Float64Array, y: Float64Array): void {
  const { nodeCount, rowStart, columns } = pattern;
  for (let node = 0; node < nodeCount; node++) {
    let first = 0;
    let second = 0;
    let third = 0;
    const end = rowStart[node + 1];
    for (let slot = rowStart[node], at = 9 * slot; slot < end; slot++, at += 9) {
      const column = 3 * columns[slot];
      const a = x[column];
      const b = x[column + 1];
      const c = x[column + 2];
      first = first + values[at] * a + values[at + 1] * b + values[at + 2] * c;
      second = second + values[at + 3] * a + values[at + 4] * b + values[at + 5] * c;
      third = third + values[at + 6] * a + values[at + 7] * b + values[at + 8] * c;
    }
    y[3 * node] = first;
    y[3 * node + 1] = second;
    y[3 * node + 2] = third;
  }
}

/** y = A x. The two vectors must not overlap. */
export function multiply(matrix: BlockMatrix, x: Float64Array, y: Float64Array): void {
  const { values } = matrix;
  const { nodeCount, blockSize, rowStart, columns } = matrix.pattern;
  if (blockSize === 3) return multiplyThrees(matrix, x, y);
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
