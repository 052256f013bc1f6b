import { Bisector } from "./bisector.ts";
import { LEFT, OUTSIDE, RIGHT } from "./cut.ts";
import type { Graph } from "./graph.ts";

/** A forest of separators and leaf regions. Each part comes before its descendants, which are contiguous. */
export interface Dissection {
  /** Per part; −1 for a root. */
  parent: number[];
  /** Per vertex. */
  partOf: Int32Array;
}

/** Regions with no more unknowns than this are not cut. */
const LEAF_WEIGHT = 27;

/** Nested dissection: cuts the graph in two by a small separator, and so on in both parts. */
export function dissect(graph: Graph, coordinates: Float64Array): Dissection {
  const bisector = new Bisector(graph, coordinates);
  const { vertices, labels } = bisector;
  const parent: number[] = [];
  const partOf = new Int32Array(graph.size);
  const regions = [
    { from: 0, to: graph.size, weight: graph.weight.reduce((sum, weight) => sum + weight, 0), above: -1 },
  ];
  for (let region = regions.pop(); region; region = regions.pop()) {
    const { from, to, weight } = region;
    if (weight > LEAF_WEIGHT) bisector.cut(from, to, weight);
    const counts = [0, 0, 0, 0];
    const weights = [0, 0, 0, 0];
    for (let i = from; i < to; i++) {
      counts[labels[vertices[i]]]++;
      weights[labels[vertices[i]]] += graph.weight[vertices[i]];
    }
    const isLeaf = counts[LEFT] === 0 || counts[RIGHT] === 0;
    const middle = from + counts[LEFT];
    const end = isLeaf ? from : middle + counts[RIGHT];
    const above = end < to ? parent.push(region.above) - 1 : region.above;
    for (let i = from; i < to; i++) {
      const v = vertices[i];
      if (!isLeaf && labels[v] <= RIGHT) continue;
      partOf[v] = above;
      labels[v] = OUTSIDE;
    }
    if (isLeaf) continue;
    bisector.split(from, to);
    regions.push(
      { from, to: middle, weight: weights[LEFT], above },
      { from: middle, to: end, weight: weights[RIGHT], above },
    );
  }
  return { parent, partOf };
}
