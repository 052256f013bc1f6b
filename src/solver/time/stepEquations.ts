/**
 * One step of BDF2. The fluid is carried by w, the extrapolated old velocity, so the step is linear and of second order:
 *
 *   (ρ ∂t v + ρ (w·∇)v − f, φ) + the Stokes terms + Σ_K τ_K (ρ ∂t v + ρ (w·∇)v + ∇p − f, (w·∇)φ − ∇ψ/ρ)_K = 0
 *
 * The sum is SUPG. Its ∇ψ makes it a square: without that it feeds on a weakly stabilised pressure, and blows up.
 */
import type { Discretisation } from "../driver/discretisation.ts";
import { type Equations, flowEquations } from "../driver/equations.ts";
import { ofCell, ofNodes } from "../fem/coefficients.ts";
import { dot, grad, type Integral, mul, scalarOf, vectorOf } from "../fem/form.ts";
import type { PointValues } from "../fem/pointValues.ts";
import { SideValues } from "../fem/sideValues.ts";
import { convection, phi, psi, v } from "../problems/flowForms.ts";
import type { FlowProblem } from "../problems/flowProblem.ts";
import { COMPONENTS } from "../solution.ts";
import type { Differences } from "./history.ts";

/**
 * Where a vortex leaves, fluid comes back in through the outlet, and the do-nothing condition lets it bring any amount
 * of energy. The term −½ρ (min(w·n, 0) v, φ) takes that out again. It acts beside upwinded cells, and not where
 * pressures alone drive the flow to and fro.
 */
function backflowIntegrals(
  { parts, discretisation: { space } }: Equations,
  density: number,
  w: Float64Array,
  upwind: Float64Array,
): Integral[] {
  const at = new Float64Array(3 * COMPONENTS);
  const outwards = (points: PointValues, q: number) => {
    points.evaluate(w, COMPONENTS, q, at);
    return at[0] * points.normalX[q] + at[1] * points.normalY[q];
  };
  const side = new SideValues(space, 1);
  const isOutlet = (sides: Int32Array) =>
    sides.reduce((flux, one) => (side.moveTo(one), flux + side.weight[0] * outwards(side, 0)), 0) > 0;
  const entering = scalarOf({
    role: "given",
    components: 1,
    hasGradient: false,
    sample(points, out, from) {
      for (let q = 0; q < points.pointCount; q++)
        out[from + q] = upwind[points.cell] > 0 ? Math.max(0, -outwards(points, q)) : 0;
    },
  });
  if (!parts.some(({ condition }) => condition.kind === "velocity")) return [];
  return parts
    .filter(
      ({ condition, sides }) => condition.kind === "pressure" && !condition.tractionOf && isOutlet(sides),
    )
    .map(({ sides }) => ({ over: { sides }, form: dot(v, phi).times(entering.times(density / 2)) }));
}

/** `upwind` is τ per cell, or absent for the plain Galerkin method. */
export function stepEquations(
  problem: FlowProblem,
  discretisation: Discretisation,
  { rate, past, predicted }: Differences,
  upwind?: Float64Array,
): Equations {
  const { density } = problem;
  const [old, w] = [past, predicted].map((values) => vectorOf(ofNodes(2, values, COMPONENTS)));
  const inertia = v.minus(old).times(rate).plus(convection(w)).times(density);
  if (!upwind?.some((tau) => tau > 0)) return flowEquations(problem, discretisation, { inertia });
  const tau = scalarOf(ofCell(1, (cell, out) => (out[0] = upwind[cell])));
  const test = mul(grad(phi), w).minus(grad(psi).times(1 / density));
  const equations = flowEquations(problem, discretisation, { inertia, upwind: test.times(tau) });
  return {
    ...equations,
    outside: [...equations.outside, ...backflowIntegrals(equations, density, predicted, upwind)],
  };
}
