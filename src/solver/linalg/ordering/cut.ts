import type { Graph } from "./graph.ts";

/** The labels that a cut gives to the vertices of a region. No edge joins LEFT to RIGHT. */
export const LEFT = 0;
export const RIGHT = 1;
export const SEPARATOR = 2;
/** The label of every vertex that is not in the region being cut. */
export const OUTSIDE = 3;

/** Lower is better: a light separator between parts of similar weight. Infinite if a part is empty. */
export function cutCost(left: number, separator: number, right: number): number {
  return (separator + 0.5) / (left * right);
}

/** The weight of the region's vertices with each label. */
export function weighLabels({ weight }: Graph, region: Int32Array, labels: Uint8Array): number[] {
  const weights = [0, 0, 0];
  for (let i = 0; i < region.length; i++) weights[labels[region[i]]] += weight[region[i]];
  return weights;
}
