import type { BlockPattern } from "../blockMatrix.ts";

/** The graph that is ordered. A vertex stands for unknowns that are all coupled to the same others. */
export interface Graph {
  size: number;
  /** The neighbours of v, itself included, are neighbours[start[v]] … neighbours[start[v + 1] − 1]. */
  start: Int32Array;
  neighbours: Int32Array;
  /** Unknowns per vertex. */
  weight: Int32Array;
  /** A node of each vertex, which gives it a position. */
  node: Int32Array;
  /** The vertex of each unknown, and −1 for a vacant entry. */
  vertexOf: Int32Array;
}

function haveSameRow({ rowStart, columns, pressureOnly }: BlockPattern, a: number, b: number): boolean {
  const shift = rowStart[b] - rowStart[a];
  if (rowStart[b + 1] - rowStart[a + 1] !== shift) return false;
  for (let slot = rowStart[a]; slot < rowStart[a + 1]; slot++) {
    if (columns[slot] !== columns[slot + shift]) return false;
    if (pressureOnly && pressureOnly[slot] !== pressureOnly[slot + shift]) return false;
  }
  return true;
}

/** For each node, the first node that has the same row. This makes the graph independent of the degree. */
function findTwins(pattern: BlockPattern): Int32Array {
  const { nodeCount, rowStart, columns } = pattern;
  const twin = new Int32Array(nodeCount);
  for (let node = 0; node < nodeCount; node++) {
    twin[node] = node;
    for (let slot = rowStart[node]; columns[slot] < node; slot++) {
      const other = columns[slot];
      if (twin[other] !== other || !haveSameRow(pattern, node, other)) continue;
      twin[node] = other;
      break;
    }
  }
  return twin;
}

/** Where some blocks couple pressures only, each pressure is a vertex of its own, right after its velocity's. */
export function buildGraph(pattern: BlockPattern): Graph {
  const { nodeCount, blockSize, rowStart, columns, pressureOnly, vacant } = pattern;
  const split = blockSize > 1 && pressureOnly?.includes(1) ? 1 : 0;
  const twin = findTwins(pattern);
  const vertexOf = new Int32Array(nodeCount * blockSize);
  let size = 0;
  let slots = 0;
  for (let i = 0; i < nodeCount; i++) {
    const vertex = twin[i] === i ? size : vertexOf[twin[i] * blockSize];
    for (let c = 0; c < blockSize; c++)
      vertexOf[i * blockSize + c] = c === blockSize - 1 ? vertex + split : vertex;
    if (twin[i] !== i) continue;
    size += 1 + split;
    slots += rowStart[i + 1] - rowStart[i];
  }

  const weight = new Int32Array(size);
  for (let unknown = 0; unknown < vertexOf.length; unknown++)
    if (!vacant?.[unknown]) weight[vertexOf[unknown]]++;
  const node = new Int32Array(size);
  const start = new Int32Array(size + 1);
  const neighbours = new Int32Array(split ? 4 * slots : slots);
  for (let i = 0, vertex = 0, count = 0; i < nodeCount; i++) {
    if (twin[i] !== i) continue;
    for (let isPressure = 0; isPressure <= split; isPressure++) {
      for (let slot = rowStart[i]; slot < rowStart[i + 1]; slot++) {
        const other = columns[slot];
        if (twin[other] !== other) continue;
        const isFull = !split || !pressureOnly?.[slot];
        if (isFull) neighbours[count++] = vertexOf[other * blockSize];
        if (split && (isFull || isPressure)) neighbours[count++] = vertexOf[other * blockSize] + 1;
      }
      node[vertex] = i;
      start[++vertex] = count;
    }
  }
  vacant?.forEach((isVacant, unknown) => isVacant && (vertexOf[unknown] = -1));
  return { size, start, neighbours, weight, node, vertexOf };
}
