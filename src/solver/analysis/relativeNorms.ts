/** How large a change of a flow is, beside the flow itself. */
import { CellValues } from "../fem/cellValues.ts";
import type { Space } from "../fem/space.ts";
import { COMPONENTS, PRESSURE } from "../solution.ts";

/** The L² norms of a function without its mean, and of the mean. */
interface Spread {
  deviation: number;
  level: number;
}

/** Of one component of two functions, in one pass over the fluid. */
function spreadsOf(
  space: Space,
  first: Float64Array,
  second: Float64Array,
  component: number,
): [Spread, Spread] {
  const values = new CellValues(space, space.degree + 1);
  // Differences to one value keep the digits of a function that is nearly constant.
  const origin = COMPONENTS * space.cellNodes[space.mesh.fluid.indexOf(1) * space.stride] + component;
  let [area, sumA, sumB, squareA, squareB] = [0, 0, 0, 0, 0];
  for (let cell = 0; cell < space.mesh.cellCount; cell++) {
    if (!space.mesh.fluid[cell]) continue;
    values.moveTo(cell);
    const { nodes, size, shape, weight, pointCount } = values;
    for (let q = 0, at = 0; q < pointCount; q++) {
      let a = -first[origin];
      let b = -second[origin];
      for (let i = 0; i < size; i++, at++) {
        a += shape[at] * first[COMPONENTS * nodes[i] + component];
        b += shape[at] * second[COMPONENTS * nodes[i] + component];
      }
      area += weight[q];
      sumA += weight[q] * a;
      sumB += weight[q] * b;
      squareA += weight[q] * a * a;
      squareB += weight[q] * b * b;
    }
  }
  const spread = (square: number, sum: number, offset: number) => ({
    deviation: Math.sqrt(Math.max(0, square - (sum * sum) / area)),
    level: Math.abs(offset + sum / area) * Math.sqrt(area),
  });
  return [spread(squareA, sumA, first[origin]), spread(squareB, sumB, second[origin])];
}

/** A pressure whose norm is below this share of μ·max |v|, or of its own mean's, is rounding noise. */
const NOISE = 1e-8;

/** ‖q‖ / ‖p‖ in L² without their means, for the pressures q of `change` and p of `x`. Nothing if p is rounding noise. */
export function pressureShare(
  space: Space,
  change: Float64Array,
  x: Float64Array,
  viscosity: number,
): number | undefined {
  const [{ deviation, level }, part] = spreadsOf(space, x, change, PRESSURE);
  let speed = 0;
  for (let at = 0; at < x.length; at += COMPONENTS)
    speed = Math.max(speed, Math.abs(x[at]), Math.abs(x[at + 1]));
  return deviation > NOISE * Math.max(viscosity * speed, level) ? part.deviation / deviation : undefined;
}

/** The same for the velocities, with their means. Nothing for a fluid at rest. */
export function velocityShare(space: Space, change: Float64Array, x: Float64Array): number | undefined {
  const spreads = [0, 1].map((component) => spreadsOf(space, x, change, component));
  const [whole, part] = [0, 1].map((k) =>
    Math.hypot(...spreads.flatMap((pair) => [pair[k].deviation, pair[k].level])),
  );
  return whole > 0 ? part / whole : undefined;
}
