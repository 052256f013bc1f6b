import { cutCost, LEFT, OUTSIDE, RIGHT, SEPARATOR, weighLabels } from "./cut.ts";
import { FlowNetwork, SINK, SOURCE, UNLIMITED } from "./flowNetwork.ts";
import type { Graph } from "./graph.ts";

/** The band reaches this many vertices to either side of the separator … */
const BAND_LAYERS = 5;
/** … and takes at most this share of a side's weight, which keeps the cut balanced. */
const BAND_SHARE = 0.3;

/**
 * Replaces a separator by the lightest one in a band around it, which is a minimum cut of a flow network.
 * Each band vertex is an inlet and an outlet, joined by an arc with the vertex's weight as its capacity.
 */
export class BandRefiner {
  private readonly network = new FlowNetwork();
  /** Per vertex, its inlet in the network, or 0 outside the band. Its outlet is the next point. */
  private readonly inlet: Int32Array;

  constructor(
    private readonly graph: Graph,
    private readonly labels: Uint8Array,
  ) {
    this.inlet = new Int32Array(graph.size);
  }

  refine(region: Int32Array): void {
    const { graph, labels, network, inlet } = this;
    const weights = weighLabels(graph, region, labels);
    const band = this.growBand(region, weights);
    this.buildNetwork(band);
    network.saturate();
    for (const v of band) weights[labels[v]] -= graph.weight[v];
    const original = band.map((v) => labels[v]);
    // Of all minimum cuts, these two lie furthest to the left and to the right.
    const cuts = [original, this.cutNear(SOURCE, band), this.cutNear(SINK, band)];
    const costs = cuts.map((cut) => {
      const sums = weights.slice();
      for (let i = 0; i < band.length; i++) sums[cut[i]] += graph.weight[band[i]];
      return cutCost(sums[LEFT], sums[SEPARATOR], sums[RIGHT]);
    });
    const best = cuts[costs.indexOf(Math.min(...costs))];
    for (let i = 0; i < band.length; i++) {
      labels[band[i]] = best[i];
      inlet[band[i]] = 0;
    }
  }

  private growBand(region: Int32Array, weights: number[]): number[] {
    const { labels, inlet } = this;
    const { start, neighbours, weight } = this.graph;
    const allowance = weights.map((sum) => Math.floor(BAND_SHARE * sum));
    const band: number[] = [];
    for (let i = 0; i < region.length; i++)
      if (labels[region[i]] === SEPARATOR) inlet[region[i]] = 2 * band.push(region[i]);
    for (let layer = 0, i = 0; layer < BAND_LAYERS; layer++) {
      for (const end = band.length; i < end; i++) {
        for (let e = start[band[i]]; e < start[band[i] + 1]; e++) {
          const w = neighbours[e];
          if (inlet[w] || labels[w] === OUTSIDE || allowance[labels[w]] < weight[w]) continue;
          allowance[labels[w]] -= weight[w];
          inlet[w] = 2 * band.push(w);
        }
      }
    }
    return band;
  }

  private buildNetwork(band: number[]): void {
    const { labels, inlet, network } = this;
    const { start, neighbours, weight } = this.graph;
    network.reset(2 * band.length + 2);
    for (const v of band) {
      let touchesLeft = false;
      let touchesRight = false;
      for (let e = start[v]; e < start[v + 1]; e++) {
        const w = neighbours[e];
        if (inlet[w]) {
          if (w !== v) network.connect(inlet[v] + 1, inlet[w], UNLIMITED);
        } else if (labels[w] === LEFT) touchesLeft = true;
        else if (labels[w] === RIGHT) touchesRight = true;
      }
      network.connect(inlet[v], inlet[v] + 1, weight[v]);
      if (touchesLeft) network.connect(SOURCE, inlet[v], UNLIMITED);
      if (touchesRight) network.connect(inlet[v] + 1, SINK, UNLIMITED);
    }
  }

  private cutNear(terminal: typeof SOURCE | typeof SINK, band: number[]): number[] {
    const { network, inlet } = this;
    const [near, far] = terminal === SOURCE ? [LEFT, RIGHT] : [RIGHT, LEFT];
    network.explore(terminal);
    return band.map((v) => {
      if (network.reached(inlet[v] + 1 - terminal)) return near;
      return network.reached(inlet[v] + terminal) ? SEPARATOR : far;
    });
  }
}
