import type { Space } from "../solver/fem/space.ts";

/** A thin row is drawn at this share of its patch's height. */
const DRAWN_SHARE = 0.25;

/** A piecewise linear map of y that thickens thin rows and leaves the borders of patches in place. */
export interface Warp {
  /** The space's nodes as they are drawn. */
  nodes: Float64Array;
  forward(y: number): number;
  backward(y: number): number;
  /** How much thicker the thinnest row is drawn. */
  factor: number;
}

function interpolate(from: Float64Array, to: Float64Array, y: number): number {
  let [low, high] = [0, from.length - 1];
  if (y <= from[low] || y >= from[high]) return y;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (from[middle] <= y) low = middle;
    else high = middle;
  }
  return to[low] + ((y - from[low]) / (from[high] - from[low])) * (to[high] - to[low]);
}

const noWarp = ({ nodes }: Space): Warp => ({ nodes, forward: (y) => y, backward: (y) => y, factor: 1 });

function thickenRows(space: Space): Warp {
  const ys = space.mesh.grid?.ys ?? new Float64Array();
  const drawn = ys.map((y, j) =>
    j % 2 ? Math.max(y, ys[j - 1] + DRAWN_SHARE * (ys[j + 1] - ys[j - 1])) : y,
  );
  const factor = ys.reduce(
    (most, y, j) => (j % 2 ? Math.max(most, (drawn[j] - ys[j - 1]) / (y - ys[j - 1])) : most),
    1,
  );
  if (factor < 1.01) return noWarp(space);
  const nodes = space.nodes.slice();
  for (let at = 1; at < nodes.length; at += 2) nodes[at] = interpolate(ys, drawn, nodes[at]);
  return {
    nodes,
    forward: (y) => interpolate(ys, drawn, y),
    backward: (y) => interpolate(drawn, ys, y),
    factor,
  };
}

const warps = new WeakMap<Space, Warp>();

export function warpOf(space: Space, exaggerate: boolean): Warp {
  if (!exaggerate) return noWarp(space);
  const warp = warps.get(space) ?? thickenRows(space);
  warps.set(space, warp);
  return warp;
}
