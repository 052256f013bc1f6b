import { combine } from "../../../solver/fem/cellPoint.ts";
import { locate } from "../../../solver/fem/locate.ts";
import { COMPONENTS, type Solution } from "../../../solver/solution.ts";

/** Writes the computed velocity into `out`, or returns false outside the fluid. */
export type VelocitySampler = (x: number, y: number, out: Float64Array) => boolean;

export function velocitySampler({ space, values }: Solution): VelocitySampler {
  return (x, y, out) => {
    const point = locate(space, x, y);
    if (!point || !space.mesh.fluid[point.cell]) return false;
    for (let c = 0; c < 2; c++)
      out[c] = combine(space, point.cell, point.shapes.value, values, COMPONENTS, c);
    return true;
  };
}
