/** A flow's old levels, read at the nodes of a new space. */
import { normalIntegrals } from "../driver/boundaryValues.ts";
import { combine } from "../fem/cellPoint.ts";
import { constraintsOutsideFluid } from "../fem/constraints.ts";
import { locate } from "../fem/locate.ts";
import type { Space } from "../fem/space.ts";
import type { Point } from "../point.ts";
import { OBSTACLE, partsOf } from "../mesh/parts.ts";
import { COMPONENTS, type VectorFunction } from "../solution.ts";

/** Where the point that has moved with the obstacle to (x, y) was a step ago. */
export type Origin = (x: number, y: number) => Point;

/**
 * Each level keeps its value at the same place. Where the obstacle has just made room, it goes on linearly along the
 * obstacle's path. What no old fluid reaches is at rest.
 */
export function carryLevels(from: Space, levels: Float64Array[], to: Space, origin?: Origin): Float64Array[] {
  const carried = levels.map(() => new Float64Array(COMPONENTS * to.nodeCount));
  const [wasDry, isDry] = [from, to].map((space) => constraintsOutsideFluid(space, 1).fixed);

  function add(node: number, share: number, terms: Terms): void {
    levels.forEach((level, k) => {
      for (let c = 0; c < COMPONENTS; c++)
        carried[k][COMPONENTS * node + c] +=
          share * combine(from, terms.cell, terms.weights, level, COMPONENTS, c);
    });
  }

  /** In the obstacle, the weights are those of the cell's nodes on the wall. */
  function termsAt([x, y]: Point): Terms | undefined {
    const point = locate(from, x, y);
    if (!point) return undefined;
    const { cell, shapes } = point;
    if (from.mesh.fluid[cell]) return { cell, weights: shapes.value, inFluid: true };
    const wet = shapes.value.map((_, k) => 1 - wasDry[from.cellNodes[cell * from.stride + k]]);
    const count = wet.reduce((sum, one) => sum + one, 0);
    return { cell, weights: wet.map((one) => one && 1 / count), inFluid: false };
  }

  for (let node = 0; node < to.nodeCount; node++) {
    if (isDry[node]) continue;
    const x = to.nodes[2 * node];
    const y = to.nodes[2 * node + 1];
    if (x === from.nodes[2 * node] && y === from.nodes[2 * node + 1] && !wasDry[node]) {
      for (let k = 0; k < levels.length; k++)
        for (let at = COMPONENTS * node; at < COMPONENTS * (node + 1); at++) carried[k][at] = levels[k][at];
      continue;
    }
    const here = termsAt([x, y]);
    const back = origin && !here?.inFluid ? origin(x, y) : undefined;
    const near = back && termsAt(back);
    const far = back && origin && near?.inFluid ? termsAt(origin(...back)) : undefined;
    const nearest = near ?? here;
    if (nearest) add(node, far?.inFluid ? 2 : 1, nearest);
    if (far?.inFluid) add(node, -1, far);
  }
  return carried;
}

/**
 * Lets no fluid of an old level pass the obstacle's new wall, which had this velocity then. Interpolation leaves small
 * leaks, and each would come back as a jolt like 1/dt.
 */
export function sealWall(space: Space, level: Float64Array, velocity: VectorFunction): void {
  const wall = partsOf(space.mesh).find(({ name }) => name === OBSTACLE);
  const own = new Float64Array(2);
  for (const [node, beside] of normalIntegrals(space, [...(wall?.sides ?? [])])) {
    const [nx, ny] = beside.reduce((sum, next) => [sum[0] + next[0], sum[1] + next[1]]);
    const at = COMPONENTS * node;
    velocity(space.nodes[2 * node], space.nodes[2 * node + 1], own);
    const leak = ((level[at] - own[0]) * nx + (level[at + 1] - own[1]) * ny) / (nx * nx + ny * ny) || 0;
    level[at] -= leak * nx;
    level[at + 1] -= leak * ny;
  }
}

interface Terms {
  cell: number;
  weights: Float64Array;
  inFluid: boolean;
}
