import { BandRefiner } from "./bandRefiner.ts";
import { cutCost, LEFT, OUTSIDE, RIGHT, SEPARATOR, weighLabels } from "./cut.ts";
import type { Graph } from "./graph.ts";
import { LevelSets } from "./levelSets.ts";
import { Sweep } from "./sweep.ts";

/** In regions with fewer vertices, a better cut saves less time than it takes to find. */
const MIN_VERTICES_FOR_LEVELS = 24;
const MIN_VERTICES_TO_REFINE = 300;

function coordinateOf({ size, node }: Graph, coordinates: Float64Array, axis: number): Float64Array {
  const heights = new Float64Array(size);
  for (let v = 0; v < size; v++) heights[v] = coordinates[2 * node[v] + axis];
  return heights;
}

/** Cuts regions of a graph in two. A region is a range of positions in `vertices`. */
export class Bisector {
  readonly vertices: Int32Array;
  readonly labels: Uint8Array;
  private readonly sweeps: Sweep[];
  private readonly levelSets: LevelSets;
  private readonly refiner: BandRefiner;
  private readonly spare: Int32Array;

  constructor(
    private readonly graph: Graph,
    coordinates: Float64Array,
  ) {
    this.sweeps = [0, 1].map((axis) => new Sweep(graph, coordinateOf(graph, coordinates, axis)));
    this.vertices = this.sweeps[0].byRank;
    this.labels = new Uint8Array(graph.size).fill(OUTSIDE);
    this.levelSets = new LevelSets(graph);
    this.refiner = new BandRefiner(graph, this.labels);
    this.spare = new Int32Array(graph.size);
  }

  /** Labels a region of the given weight with the best cut that can be found. If there is none, a side is empty. */
  cut(from: number, to: number, weight: number): void {
    const [x, y] = this.sweeps;
    const sweep = x.search(from, to, weight) <= y.search(from, to, weight) ? x : y;
    const followsMeshLine = sweep.label(from, to, this.labels);
    if (followsMeshLine || to - from < MIN_VERTICES_FOR_LEVELS) return;

    const { labels, levelSets, spare } = this;
    const region = this.vertices.subarray(from, to);
    let best = Infinity;
    const keepIfBest = () => {
      const weights = weighLabels(this.graph, region, labels);
      const cost = cutCost(weights[LEFT], weights[SEPARATOR], weights[RIGHT]);
      if (cost > best) return;
      best = cost;
      for (let i = 0; i < region.length; i++) spare[i] = labels[region[i]];
    };
    keepIfBest();
    // Each search starts where the last one ended, which soon leads to an extremity of the region.
    for (let search = 0, root = region[0]; search < 2; search++) {
      root = levelSets.search(region, root);
      levelSets.label(region, weight, labels);
      keepIfBest();
    }
    for (let i = 0; i < region.length; i++) labels[region[i]] = spare[i];
    if (region.length >= MIN_VERTICES_TO_REFINE) this.refiner.refine(region);
  }

  /** Makes regions of the LEFT and then the RIGHT vertices, at the start of the range, and clears their labels. */
  split(from: number, to: number): void {
    let end = from;
    for (const sweep of this.sweeps) {
      this.partition(sweep.byReach, from, to);
      end = this.partition(sweep.byRank, from, to);
    }
    for (let i = from; i < end; i++) this.labels[this.vertices[i]] = OUTSIDE;
  }

  private partition(list: Int32Array, from: number, to: number): number {
    const { labels, spare } = this;
    let end = from;
    let waiting = 0;
    for (let i = from; i < to; i++) {
      const v = list[i];
      if (labels[v] === LEFT) list[end++] = v;
      else if (labels[v] === RIGHT) spare[waiting++] = v;
    }
    for (let i = 0; i < waiting; i++) list[end++] = spare[i];
    return end;
  }
}
