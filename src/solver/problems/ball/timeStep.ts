/**
 * One backward Euler step of the monolithic system, for one velocity on the whole square and the fluid's
 * pressure. Testing with one φ balances the forces on the interface:
 *
 *   (ρ (v − v_old)/dt + ρ v·∇v, φ)_f + (σ_f, ∇φ)_f + the solid's terms = 0
 *   −(div v, ψ)_f − S(p, ψ)/μ = 0
 */
import { type Constraints, countFree } from "../../fem/constraints.ts";
import { multiply, zeroMatrixLike } from "../../linalg/blockMatrix.ts";
import { addScaled } from "../../linalg/vectors.ts";
import type { Mesh } from "../../mesh/mesh.ts";
import { COMPONENTS, PRESSURE, type Solution } from "../../solution.ts";
import type { StabilisationSettings } from "../../stabilisation/stabilisations.ts";
import { type Task, timed, timedTask, type Timings } from "../../task.ts";
import { MAX_RESIDUAL } from "../checkedSolve.ts";
import { convectionOn } from "../convection.ts";
import { flowSolverFor, nonlinearFlow } from "../flowSystem.ts";
import { newton } from "../newton.ts";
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

const NEWTON = { tolerance: 1e-6, polish: { above: MAX_RESIDUAL, tolerance: 1e-10 } };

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
  const solver = timed(timings, "analysis", () => flowSolverFor(space, settings, "lu"));
  const { matrix } = solver;
  const linear = zeroMatrixLike(matrix);
  timed(timings, "assembly", () => assembleStokes(linear, space, viscosity, settings));
  if (settings.projection)
    yield* timedTask(timings, "projection", project(carried.fluid, linear, space, settings));

  const oldMomentum = new Float64Array(carried.fluid.length);
  timed(timings, "assembly", () => {
    matrix.values.fill(0);
    addMass(matrix, space, density / dt);
    multiply(matrix, carried.fluid, oldMomentum);
    addScaled(linear.values, linear.values, 1, matrix.values);
    addInterfaceTraction(linear, space.mesh, viscosity);
    addCrushViscosity(linear, problem, carried);
  });

  const constraints = constraintsAt(problem, space.mesh, t);
  const addConvection = convectionOn(space);
  const solidTerms = new SolidTerms(problem.solid, carried, dt);
  const equations = nonlinearFlow(solver, linear, constraints.fixed, (state, residual, jacobian) => {
    addConvection({ density }, state, residual, jacobian);
    solidTerms.addTo(state, residual, jacobian);
    addScaled(residual, residual, -1, oldMomentum);
  });

  const values = firstGuess(carried, constraints);
  const { converged, residual } = yield* newton(equations, values, NEWTON, timings);
  if (!(solidTerms.leastVolume > 0)) return "folded";
  return converged ? { space, values, unknowns: countFree(constraints), residual } : "diverged";
}
