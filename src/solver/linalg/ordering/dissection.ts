import { LEFT, OUTSIDE, RIGHT } from "./cut.ts";
import type { Graph } from "./graph.ts";
import { Sweep } from "./sweep.ts";

/** A forest of separators and leaf regions. Each part comes before its descendants, which are contiguous. */
export interface Dissection {
  /** Per part; −1 for a root. */
  parent: number[];
  /** Per vertex. */
  partOf: Int32Array;
}

/** Regions with no more unknowns than this are not cut. */
const LEAF_WEIGHT = 12;
const DIRECTIONS = [
  [1, 0],
  [0, 1],
  [1, 1],
  [1, -1],
];

function heightsAlong({ size, node }: Graph, coordinates: Float64Array, [dx, dy]: number[]): Float64Array {
  const heights = new Float64Array(size);
  for (let v = 0; v < size; v++)
    heights[v] = dx * coordinates[2 * node[v]] + dy * coordinates[2 * node[v] + 1];
  return heights;
}

/** Moves the LEFT and then the RIGHT vertices of a range to its start, in their order, and drops the others. */
function partition(list: Int32Array, from: number, to: number, labels: Uint8Array, spare: Int32Array): void {
  let left = from;
  let right = 0;
  for (let i = from; i < to; i++) {
    const v = list[i];
    if (labels[v] === LEFT) list[left++] = v;
    else if (labels[v] === RIGHT) spare[right++] = v;
  }
  for (let i = 0; i < right; i++) list[left + i] = spare[i];
}

/** Nested dissection: cuts the graph in two by a small separator, and so on in both parts. */
export function dissect(graph: Graph, coordinates: Float64Array): Dissection {
  const sweeps = DIRECTIONS.map((direction) => new Sweep(graph, heightsAlong(graph, coordinates, direction)));
  const lists = sweeps.flatMap((sweep) => [sweep.byRank, sweep.byReach]);
  const vertices = lists[0];
  const labels = new Uint8Array(graph.size).fill(OUTSIDE);
  const spare = new Int32Array(graph.size);
  const parent: number[] = [];
  const partOf = new Int32Array(graph.size);

  /** Leaves the region OUTSIDE if it has no cut. */
  function labelBestCut(from: number, to: number, weight: number): void {
    let best: Sweep | undefined;
    let bestCost = Infinity;
    for (const sweep of sweeps) {
      const cost = sweep.search(from, to, weight);
      if (cost >= bestCost) continue;
      best = sweep;
      bestCost = cost;
    }
    best?.label(from, to, labels);
  }

  const regions = [{ from: 0, to: graph.size, weight: graph.vertexOf.length, above: -1 }];
  for (let region = regions.pop(); region; region = regions.pop()) {
    const { from, to, weight } = region;
    if (weight > LEAF_WEIGHT) labelBestCut(from, to, weight);
    const counts = [0, 0];
    const weights = [0, 0];
    for (let i = from; i < to; i++) {
      const v = vertices[i];
      if (labels[v] > RIGHT) {
        partOf[v] = parent.length;
        labels[v] = OUTSIDE;
      } else {
        counts[labels[v]]++;
        weights[labels[v]] += graph.weight[v];
      }
    }
    const middle = from + counts[LEFT];
    const end = middle + counts[RIGHT];
    const above = end < to ? parent.push(region.above) - 1 : region.above;
    if (end === from) continue;
    for (const list of lists) partition(list, from, to, labels, spare);
    for (let i = from; i < end; i++) labels[vertices[i]] = OUTSIDE;
    regions.push(
      { from, to: middle, weight: weights[LEFT], above },
      { from: middle, to: end, weight: weights[RIGHT], above },
    );
  }
  return { parent, partOf };
}
