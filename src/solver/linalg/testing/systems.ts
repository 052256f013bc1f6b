import { type BlockMatrix, type BlockPattern } from "../blockMatrix.ts";

/** Numbers in (−1, 1). */
export function seededRandom(seed: number) {
  let state = seed >>> 0;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return (state + 0.5) / 2 ** 31 - 1;
  };
}

/** Couples all nodes of each clique; `pressureCliques` couple their last components only. */
export function patternOf(
  nodeCount: number,
  blockSize: number,
  cliques: number[][],
  pressureCliques: number[][] = [],
): BlockPattern {
  const rows = Array.from({ length: nodeCount }, (_, node) => new Map([[node, 0]]));
  for (const clique of cliques) for (const a of clique) for (const b of clique) rows[a].set(b, 0);
  for (const clique of pressureCliques)
    for (const a of clique) for (const b of clique) rows[a].set(b, rows[a].get(b) ?? 1);
  const rowStart = new Int32Array(nodeCount + 1);
  rows.forEach((row, node) => (rowStart[node + 1] = rowStart[node] + row.size));
  const slots = rows.flatMap((row) => [...row].sort((a, b) => a[0] - b[0]));
  const columns = Int32Array.from(slots, (slot) => slot[0]);
  return { nodeCount, blockSize, rowStart, columns, pressureOnly: Uint8Array.from(slots, (slot) => slot[1]) };
}

/** A unit-spaced grid of nx × ny patches, each a clique of (span + 1)² nodes. */
export function patchGrid(nx: number, ny: number, span = 2) {
  const width = span * nx + 1;
  const nodeCount = width * (span * ny + 1);
  const coordinates = Float64Array.from({ length: 2 * nodeCount }, (_, i) =>
    i % 2 ? Math.floor((i >> 1) / width) : (i >> 1) % width,
  );
  const cliques = Array.from({ length: nx * ny }, (_, patch) => {
    const corner = span * (Math.floor(patch / nx) * width + (patch % nx));
    return Array.from(
      { length: (span + 1) ** 2 },
      (_, i) => corner + Math.floor(i / (span + 1)) * width + (i % (span + 1)),
    );
  });
  return { nodeCount, coordinates, cliques };
}

export function forEachEntry(
  pattern: BlockPattern,
  visit: (row: number, column: number, index: number, slot: number) => void,
) {
  const { nodeCount, blockSize, rowStart, columns } = pattern;
  for (let node = 0, index = 0; node < nodeCount; node++) {
    for (let slot = rowStart[node]; slot < rowStart[node + 1]; slot++) {
      for (let r = 0; r < blockSize; r++) {
        for (let c = 0; c < blockSize; c++)
          visit(node * blockSize + r, columns[slot] * blockSize + c, index++, slot);
      }
    }
  }
}

/** Random entries with a dominant diagonal that is negative for the last of several components. */
export function fillSaddlePoint({ pattern, values }: BlockMatrix, seed: number, symmetric: boolean) {
  const { blockSize, rowStart, pressureOnly } = pattern;
  const isLast = (unknown: number) => (unknown + 1) % blockSize === 0;
  forEachEntry(pattern, (row, column, index, slot) => {
    const [a, b] = symmetric && row > column ? [column, row] : [row, column];
    const node = Math.floor(row / blockSize);
    const dominant = (rowStart[node + 1] - rowStart[node]) * blockSize;
    if (row === column) values[index] = isLast(row) && blockSize > 1 ? -dominant : dominant;
    else if (pressureOnly?.[slot] && !(isLast(row) && isLast(column))) values[index] = 0;
    else values[index] = Math.sin(seed + 12.9898 * a + 78.233 * b + a * b);
  });
}

/** Gaussian elimination with partial pivoting. */
export function solveDense({ pattern, values }: BlockMatrix, rhs: Float64Array) {
  const n = rhs.length;
  const rows = Array.from(rhs, (value) => new Float64Array(n + 1).fill(value, n));
  forEachEntry(pattern, (row, column, index) => (rows[row][column] = values[index]));
  for (let j = 0; j < n; j++) {
    let best = j;
    for (let i = j; i < n; i++) if (Math.abs(rows[i][j]) > Math.abs(rows[best][j])) best = i;
    [rows[j], rows[best]] = [rows[best], rows[j]];
    for (let i = j + 1; i < n; i++) {
      const factor = rows[i][j] / rows[j][j];
      if (factor !== 0) for (let c = j; c <= n; c++) rows[i][c] -= factor * rows[j][c];
    }
  }
  const x = new Float64Array(n);
  for (let i = n - 1; i >= 0; i--)
    x[i] = (rows[i][n] - x.reduce((sum, value, c) => sum + value * rows[i][c], 0)) / rows[i][i];
  return x;
}
