import { cutCost, LEFT, RIGHT, SEPARATOR } from "./cut.ts";
import type { Graph } from "./graph.ts";

/** The vertices in ascending order of their keys, which are whole numbers below the number of vertices. */
function sortByKey(keys: Int32Array): Int32Array {
  const next = new Int32Array(keys.length + 1);
  for (let v = 0; v < keys.length; v++) next[keys[v] + 1]++;
  for (let key = 0; key < keys.length; key++) next[key + 1] += next[key];
  const sorted = new Int32Array(keys.length);
  for (let v = 0; v < keys.length; v++) sorted[next[keys[v]]++] = v;
  return sorted;
}

/** How many of the heights are lower than each. */
function ranksOf(heights: Float64Array): Int32Array {
  const sorted = heights.slice().sort();
  const ranks = new Int32Array(heights.length);
  for (let v = 0; v < heights.length; v++) {
    let low = 0;
    for (let span = heights.length; span > 1; span -= span >> 1) {
      low += (span >> 1) & -Number(sorted[low + (span >> 1) - 1] < heights[v]);
    }
    ranks[v] = low;
  }
  return ranks;
}

/**
 * All cuts along the contours of one height function. The cut at level t separates with the vertices that have
 * rank ≤ t < reach, the highest rank among their neighbours. So one pass prices every level without visiting an edge.
 * A region is a range of positions, the same in both sorted lists.
 */
export class Sweep {
  readonly byRank: Int32Array;
  readonly byReach: Int32Array;
  private readonly rank: Int32Array;
  private readonly reach: Int32Array;
  private bestLevel = 0;

  constructor(
    private readonly graph: Graph,
    heights: Float64Array,
  ) {
    const { size, start, neighbours } = graph;
    const rank = (this.rank = ranksOf(heights));
    this.reach = new Int32Array(size);
    for (let v = 0; v < size; v++) {
      let reach = 0;
      for (let e = start[v]; e < start[v + 1]; e++) reach = Math.max(reach, rank[neighbours[e]]);
      this.reach[v] = reach;
    }
    this.byRank = sortByKey(rank);
    this.byReach = sortByKey(this.reach);
  }

  /** Finds the best cut of a region of the given weight, and returns its cost. */
  search(from: number, to: number, total: number): number {
    const { byRank, byReach, rank, reach } = this;
    const { weight } = this.graph;
    let best = Infinity;
    this.bestLevel = -1;
    for (let i = from, j = from, left = 0, passed = 0; j < to; j++) {
      const level = reach[byReach[j]];
      left += weight[byReach[j]];
      while (i < to && rank[byRank[i]] <= level) passed += weight[byRank[i++]];
      const cost = cutCost(left, passed - left, total - passed);
      if (cost >= best) continue;
      best = cost;
      this.bestLevel = level;
    }
    return best;
  }

  /** Labels the region with the cut that `search` found, and tells whether it follows a line of the mesh. */
  label(from: number, to: number, labels: Uint8Array): boolean {
    const { byRank, rank, reach, bestLevel } = this;
    const { start, neighbours } = this.graph;
    let separator = 0;
    let onContour = 0;
    for (let i = to - 1; i >= from; i--) {
      const v = byRank[i];
      labels[v] = rank[v] > bestLevel ? RIGHT : LEFT;
      if (rank[v] > bestLevel || reach[v] <= bestLevel) continue;
      for (let e = start[v]; e < start[v + 1] && labels[v] === LEFT; e++) {
        if (labels[neighbours[e]] === RIGHT) labels[v] = SEPARATOR;
      }
      if (labels[v] !== SEPARATOR) continue;
      separator++;
      if (rank[v] === bestLevel) onContour++;
    }
    return 3 * onContour > separator;
  }
}
