import type { Dissection } from "./ordering/dissection.ts";
import type { Graph } from "./ordering/graph.ts";

/** The dense fronts of a multifrontal factorisation, each after all its descendants. */
export interface FrontTree {
  count: number;
  /** −1 for a root. */
  parent: Int32Array;
  /** How many unknowns each front eliminates. */
  pivots: Int32Array;
  /** How many later unknowns these are coupled to. */
  boundary: Int32Array;
  /** Front after front, its pivot and then its boundary unknowns, all in elimination order. */
  rows: Int32Array;
}

/** The parts that have vertex v on their boundary are parts[start[v]] … parts[start[v + 1] − 1]. */
interface Boundaries {
  start: Int32Array;
  parts: number[];
}

/** Of an LDLᵀ factorisation. */
export function frontFlops(pivots: number, boundary: number): number {
  return pivots * ((pivots * pivots) / 3 + boundary * (pivots + boundary));
}

/** Flops, plus as many as would take the same time as handing on the Schur complement and the bookkeeping. */
function frontCost(pivots: number, boundary: number): number {
  return (
    frontFlops(pivots, boundary) + 8 * boundary * boundary + 25 * pivots * (pivots / 2 + boundary) + 3000
  );
}

/** A vertex is on the boundary of every part on the way up from a neighbour's part to its own. */
function findBoundaries(graph: Graph, { parent, partOf }: Dissection): Boundaries {
  const start = new Int32Array(graph.size + 1);
  const parts: number[] = [];
  const visitor = new Int32Array(parent.length).fill(-1);
  for (let v = 0; v < graph.size; v++) {
    for (let e = graph.start[v]; e < graph.start[v + 1]; e++) {
      for (
        let part = partOf[graph.neighbours[e]];
        part > partOf[v] && visitor[part] !== v;
        part = parent[part]
      ) {
        visitor[part] = v;
        parts.push(part);
      }
    }
    start[v + 1] = parts.length;
  }
  return { start, parts };
}

/** Merges parts into their parents where one larger front is cheaper than two. Merged parts have no pivots left. */
function amalgamate(parent: number[], pivots: Int32Array, boundary: Int32Array): void {
  for (let part = parent.length - 1; part >= 0; part--) {
    const above = parent[part];
    if (above < 0) continue;
    const apart = frontCost(pivots[part], boundary[part]) + frontCost(pivots[above], boundary[above]);
    if (frontCost(pivots[part] + pivots[above], boundary[above]) > apart) continue;
    pivots[above] += pivots[part];
    pivots[part] = 0;
  }
}

/** Makes a front of each part that has pivots, in reverse order, and leaves its rows to be filled in. */
function numberFronts(parent: number[], pivots: Int32Array, boundary: Int32Array) {
  const kept = parent
    .map((_, part) => part)
    .filter((part) => pivots[part] > 0)
    .reverse();
  const frontOf = new Int32Array(parent.length);
  kept.forEach((part, front) => (frontOf[part] = front));
  parent.forEach((above, part) => {
    if (pivots[part] === 0) frontOf[part] = frontOf[above];
  });
  const tree: FrontTree = {
    count: kept.length,
    parent: new Int32Array(kept.map((part) => (parent[part] < 0 ? -1 : frontOf[parent[part]]))),
    pivots: new Int32Array(kept.map((part) => pivots[part])),
    boundary: new Int32Array(kept.map((part) => boundary[part])),
    rows: new Int32Array(kept.reduce((sum, part) => sum + pivots[part] + boundary[part], 0)),
  };
  return { tree, frontOf };
}

/** The symbolic factorisation. */
export function buildFrontTree(graph: Graph, dissection: Dissection, blockSize: number): FrontTree {
  const { size, weight, vertexOf } = graph;
  const { parent, partOf } = dissection;
  const { start, parts } = findBoundaries(graph, dissection);
  const pivots = new Int32Array(parent.length);
  const boundary = new Int32Array(parent.length);
  for (let v = 0; v < size; v++) {
    pivots[partOf[v]] += weight[v];
    for (let i = start[v]; i < start[v + 1]; i++) boundary[parts[i]] += weight[v];
  }
  amalgamate(parent, pivots, boundary);
  const { tree, frontOf } = numberFronts(parent, pivots, boundary);

  const nextRow = new Int32Array(tree.count);
  for (let f = 1; f < tree.count; f++)
    nextRow[f] = nextRow[f - 1] + tree.pivots[f - 1] + tree.boundary[f - 1];
  // Velocities go before pressures, whose own diagonal may be next to nothing.
  for (const pressures of [false, true]) {
    for (let unknown = 0; unknown < vertexOf.length; unknown++) {
      if (vertexOf[unknown] < 0 || ((unknown + 1) % blockSize === 0) !== pressures) continue;
      tree.rows[nextRow[frontOf[partOf[vertexOf[unknown]]]]++] = unknown;
    }
  }
  for (let f = 0, first = 0; f < tree.count; first += tree.pivots[f] + tree.boundary[f], f++) {
    for (let row = first; row < first + tree.pivots[f]; row++) {
      const unknown = tree.rows[row];
      const v = vertexOf[unknown];
      for (let i = start[v]; i < start[v + 1]; i++) {
        if (pivots[parts[i]] > 0) tree.rows[nextRow[frontOf[parts[i]]]++] = unknown;
      }
    }
  }
  return tree;
}
