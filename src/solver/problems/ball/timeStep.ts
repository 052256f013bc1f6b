/**
 * One backward Euler step of the monolithic system, for one velocity on the whole square and the fluid's
 * pressure. Testing with one φ balances the forces on the interface:
 *
 *   (ρ (v − v_old)/dt + ρ v·∇v, φ)_f + (σ_f, ∇φ)_f + the solid's terms = 0
 *   −(div v, ψ)_f − S(p, ψ)/μ = 0
 */
import { type Constraints, countFree, eliminate } from "../../fem/constraints.ts";
import { solverFor } from "../../fem/solverCache.ts";
import { type BlockMatrix, multiply } from "../../linalg/blockMatrix.ts";
import type { Mesh } from "../../mesh/mesh.ts";
import { COMPONENTS, PRESSURE, type Solution } from "../../solution.ts";
import { jumpsCrossPatches } from "../../stabilisation/addStabilisation.ts";
import type { StabilisationSettings } from "../../stabilisation/stabilisations.ts";
import { type Task, timed, timedTask, type Timings } from "../../task.ts";
import { convectionOn } from "../navierStokes/convection.ts";
import { dot, newton } from "../navierStokes/newton.ts";
import { assembleStokes } from "../stokes.ts";
import { addCrushViscosity } from "./crushViscosity.ts";
import { addInterfaceTraction, addMass, project } from "./fluidTerms.ts";
import type { BallProblem } from "./problem.ts";
import { nodesOn } from "./sidedField.ts";
import { SolidTerms } from "./solidTerms.ts";
import type { Carried } from "./transfer.ts";

export interface StepSettings extends StabilisationSettings {
  projection: boolean;
}

const TOLERANCE = 1e-6;

/** The velocity on the inlet and the walls, and a zero pressure inside the solid. */
function constraintsAt({ grid, inflow }: BallProblem, mesh: Mesh, t: number): Constraints {
  const row = grid.xs.length;
  const fixed = new Uint8Array(COMPONENTS * mesh.vertexCount);
  const values = new Float64Array(fixed.length);
  nodesOn(mesh, "fluid").forEach((inFluid, node) => {
    const onWall = node < row || node >= mesh.vertexCount - row;
    const onInlet = !onWall && node % row === 0;
    if (onWall || onInlet) fixed.fill(1, COMPONENTS * node, COMPONENTS * node + PRESSURE);
    if (onInlet) values[COMPONENTS * node] = inflow(mesh.points[2 * node + 1], t);
    fixed[COMPONENTS * node + PRESSURE] = 1 - inFluid;
  });
  return { fixed, values };
}

/** The fluid's old values, the solid's map velocity, and the new boundary values. */
function firstGuess({ space, fluid, mapVelocity }: Carried, { fixed, values }: Constraints): Float64Array {
  const guess = fluid.map((old, i) => (fixed[i] ? values[i] : old));
  nodesOn(space.mesh, "solid").forEach((inSolid, node) => {
    if (inSolid) guess.set(mapVelocity.subarray(2 * node, 2 * node + 2), COMPONENTS * node);
  });
  return guess;
}

/** Solves for the time `t`, `dt` after the carried values. Projects `carried.fluid` in place. */
export function* solveStep(
  problem: BallProblem,
  settings: StepSettings,
  carried: Carried,
  { t, dt }: { t: number; dt: number },
  timings: Timings,
): Task<Solution | "diverged" | "folded"> {
  const { space } = carried;
  const { viscosity, density } = problem.fluid;
  const acrossEdges = jumpsCrossPatches(space.mesh, settings);
  const solver = timed(timings, "analysis", () =>
    solverFor(space, { name: "ball", blockSize: COMPONENTS, factorisation: "lu", acrossEdges }),
  );
  const { matrix } = solver;
  const linear: BlockMatrix = { pattern: matrix.pattern, values: new Float64Array(matrix.values.length) };
  timed(timings, "assembly", () => assembleStokes(linear, space, viscosity, settings));
  if (settings.projection)
    yield* timedTask(timings, "projection", project(carried.fluid, linear, space, settings));

  const oldMomentum = new Float64Array(carried.fluid.length);
  timed(timings, "assembly", () => {
    matrix.values.fill(0);
    addMass(matrix, space, density / dt);
    multiply(matrix, carried.fluid, oldMomentum);
    for (let i = 0; i < linear.values.length; i++) linear.values[i] += matrix.values[i];
    addInterfaceTraction(linear, space.mesh, viscosity);
    addCrushViscosity(linear, problem, carried);
  });

  const constraints = constraintsAt(problem, space.mesh, t);
  const unchanged = { fixed: constraints.fixed, values: new Float64Array(oldMomentum.length) };
  const addConvection = convectionOn(space);
  const solidTerms = new SolidTerms(problem.solid, carried, dt);
  let firstNorm = 0;
  function assemble(state: Float64Array, residual: Float64Array, withJacobian: boolean): void {
    const jacobian = withJacobian ? matrix : undefined;
    jacobian?.values.set(linear.values);
    multiply(linear, state, residual);
    addConvection({ density }, state, residual, jacobian);
    solidTerms.addTo(state, residual, jacobian);
    for (let i = 0; i < residual.length; i++)
      residual[i] = unchanged.fixed[i] ? 0 : residual[i] - oldMomentum[i];
    if (jacobian) eliminate(jacobian, residual, unchanged);
    firstNorm ||= Math.sqrt(dot(residual, residual));
  }

  const values = firstGuess(carried, constraints);
  const outcome = yield* newton({ solver, assemble }, values, { tolerance: TOLERANCE }, timings);
  if (!(solidTerms.leastVolume > 0)) return "folded";
  if (!outcome.converged) return "diverged";
  return {
    space,
    values,
    unknowns: countFree(constraints),
    residual: outcome.residualNorm / (firstNorm || 1),
  };
}
