import { nodesOfSide } from "../fem/space.ts";
import { OBSTACLE, partsOf } from "../mesh/parts.ts";
import { findRoot } from "../mesh/roots.ts";
import { COMPONENTS, PRESSURE, type Solution } from "../solution.ts";

/** The polynomial through values at equally spaced points of [0, 1]. */
function interpolate(samples: number[], t: number): number {
  const at = t * (samples.length - 1);
  const lagrange = (i: number) => samples.reduce((l, _, m) => (m === i ? l : (l * (at - m)) / (i - m)), 1);
  return samples.reduce((sum, sample, i) => sum + sample * lagrange(i), 0);
}

/**
 * The pressure where the line y = `height` first meets the obstacle, less that where it last leaves it.
 * If the line does not pass through it, its foremost and hindmost nodes are taken.
 */
export function pressureDifference({ space, values }: Solution, height: number): number {
  const obstacle = partsOf(space.mesh).find(({ name }) => name === OBSTACLE);
  const sides = Array.from(obstacle?.sides ?? [], (side) => nodesOfSide(space, side)).map((along) => ({
    xs: along.map((node) => space.nodes[2 * node]),
    ys: along.map((node) => space.nodes[2 * node + 1]),
    pressures: along.map((node) => values[COMPONENTS * node + PRESSURE]),
  }));
  const crossings = sides.flatMap(({ xs, ys, pressures }) => {
    const [from, to] = [ys[0] - height, ys[ys.length - 1] - height];
    if (from * to > 0) return [];
    const t = from === 0 ? 0 : to === 0 ? 1 : findRoot((s) => interpolate(ys, s) - height, 0, 1);
    return [{ x: interpolate(xs, t), pressure: interpolate(pressures, t) }];
  });
  const passesThrough = crossings.some(({ x }) => x !== crossings[0].x);
  const probes = passesThrough
    ? crossings
    : sides.flatMap(({ xs, pressures }) => xs.map((x, k) => ({ x, pressure: pressures[k] })));
  probes.sort((a, b) => a.x - b.x);
  return probes[0].pressure - probes[probes.length - 1].pressure;
}
