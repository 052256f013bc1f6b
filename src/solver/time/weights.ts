/** How strong the stabilisations are on each cell, where the fluid has inertia. */
import type { Space } from "../fem/space.ts";
import type { FlowProblem } from "../problems/flowProblem.ts";
import { COMPONENTS } from "../solution.ts";

export interface CellWeights {
  /** The share of its weight in Stokes flow that the pressure's stabilisation keeps. */
  pressure: Float64Array;
  /** SUPG's τ, a time. */
  upwind: Float64Array;
}

export interface Clock {
  t: number;
  /** How long ago the fluid was at rest. */
  age: number;
  dt: number;
}

/** A weight that grows with time takes a share of the acceleration. This keeps that share to a few per cent. */
export const PATIENCE = 10;
/** The stabilisation outweighs the inertia of one step by at most this much, or rounding would hide the pressure. */
const MOST_STEPS = 1e4;

/** Half the cell's length along the velocity (x, y) is the speed over this. It is exact on triangles and rectangles. */
function crossingRate({ mesh: { cells, points } }: Space, cell: number, x: number, y: number): number {
  let [low, high, area] = [0, 0, 0];
  const origin = 2 * cells[4 * cell];
  let [lastX, lastY, corners] = [0, 0, 1];
  for (; corners < 4 && cells[4 * cell + corners] >= 0; corners++) {
    const dx = points[2 * cells[4 * cell + corners]] - points[origin];
    const dy = points[2 * cells[4 * cell + corners] + 1] - points[origin + 1];
    low = Math.min(low, dx * y - dy * x);
    high = Math.max(high, dx * y - dy * x);
    area += (lastX * dy - lastY * dx) / 2;
    lastX = dx;
    lastY = dy;
  }
  return ((corners === 3 ? 1 : 2) * (high - low)) / area;
}

/**
 * A cell of size h resists a pressure gradient with μ/h², with ρ|w|/h, and with ρ/T while the flow is only 10 T old. The
 * pressure's terms are divided by all three in place of μ alone. T follows the time step at first, and then grows: with dt
 * for ever, short steps would switch the stabilisation off, and a steady flow would depend on dt.
 *
 * SUPG's τ is (h/2|w|)(1 − 1/Pe)³ with h along the flow, so it is zero wherever the viscosity alone prevents wiggles,
 * and it sets in gently, smoothly in Pe and as no more than t/2, which keeps the order in time.
 * It is zero on cut patches too. Its residual lacks the viscous term, which rules there, and the drag would be far too high.
 */
export function cellWeights(
  { viscosity, density }: Pick<FlowProblem, "viscosity" | "density">,
  space: Space,
  w: Float64Array,
  { t, age, dt }: Clock,
): CellWeights {
  const { mesh, cellNodes, stride, degree } = space;
  const [pressure, upwind] = [new Float64Array(mesh.cellCount), new Float64Array(mesh.cellCount)];
  const nu = viscosity / density;
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    if (!mesh.fluid[cell]) continue;
    let [x, y, squares, count] = [0, 0, 0, 0];
    for (; count < stride && cellNodes[cell * stride + count] >= 0; count++) {
      const at = COMPONENTS * cellNodes[cell * stride + count];
      x += w[at];
      y += w[at + 1];
      squares += w[at] * w[at] + w[at + 1] * w[at + 1];
    }
    const h = mesh.patchSize[cell] / (2 * degree);
    const inertia = (h * h * (squares / count + ((PATIENCE * h) / age) ** 2)) / (6 * nu) ** 2;
    pressure[cell] = Math.min(1 / Math.sqrt(1 + inertia), (MOST_STEPS * dt * 6 * nu) / (h * h));
    if (mesh.cutType[cell] > 0) continue;
    const rate = degree * crossingRate(space, cell, x / count, y / count);
    const excess = 1 - (nu * rate * count * count) / (x * x + y * y);
    const tau = rate > 0 && excess > 0 ? excess ** 3 / rate : 0;
    if (tau > 0) upwind[cell] = tau / Math.sqrt(1 + ((2 * tau) / t) ** 2);
  }
  return { pressure, upwind };
}
