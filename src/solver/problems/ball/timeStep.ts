/**
 * One backward Euler step of the monolithic system, for one velocity on the whole square and the fluid's
 * pressure. Testing with one φ balances the forces on the interface:
 *
 *   (ρ (v − v_old)/dt + ρ v·∇v, φ)_f + (σ_f, ∇φ)_f + the solid's terms = 0
 *   −(div v, ψ)_f − S(p, ψ)/μ = 0
 */
import { MAX_RESIDUAL } from "../../driver/checkedSolver.ts";
import { type Discretisation, discretise } from "../../driver/discretisation.ts";
import { type Equations, flowEquations } from "../../driver/equations.ts";
import { stokesProjection } from "../../driver/linearSolve.ts";
import { solveNonlinear } from "../../driver/nonlinearSolve.ts";
import type { SolveContext, Solved } from "../../driver/solved.ts";
import { ofNodes } from "../../fem/coefficients.ts";
import { dot, vectorOf } from "../../fem/form.ts";
import { joinSides, OBSTACLE } from "../../mesh/parts.ts";
import type { MethodSettings } from "../../methods/methods.ts";
import { COMPONENTS } from "../../solution.ts";
import { type Task, timed, timedTask } from "../../task.ts";
import { convection, phi, remainingTraction, v } from "../flowForms.ts";
import { conditionsFrom, DO_NOTHING } from "../flowProblem.ts";
import { crushViscosity } from "./crushViscosity.ts";
import type { BallProblem } from "./problem.ts";
import { nodesOn } from "./sidedField.ts";
import { solidInertia, SolidStress } from "./solidTerms.ts";
import type { Carried } from "./transfer.ts";

export interface StepSettings extends MethodSettings {
  projection: boolean;
}

const NEWTON = {
  tolerance: 1e-6,
  polish: { above: MAX_RESIDUAL, tolerance: 1e-10 },
  relativeTo: "guess",
} as const;

/** The fluid's old values and the solid's map velocity. */
function firstGuess({ mesh, fluid, mapVelocity }: Carried): Float64Array {
  const guess = fluid.slice();
  nodesOn(mesh, "solid").forEach((inSolid, node) => {
    if (inSolid) guess.set(mapVelocity.subarray(2 * node, 2 * node + 2), COMPONENTS * node);
  });
  return guess;
}

function stepEquations(
  problem: BallProblem,
  discretisation: Discretisation,
  carried: Carried,
  t: number,
  dt: number,
): Equations {
  const { fluid, solid, inflow } = problem;
  const old = vectorOf(ofNodes(2, carried.fluid, COMPONENTS));
  const inertia = v
    .minus(old)
    .times(1 / dt)
    .plus(convection(v))
    .times(fluid.density);
  const conditions = conditionsFrom({
    left: { kind: "velocity", velocity: (_x, y, out) => out.set([inflow(y, t), 0]) },
    right: DO_NOTHING,
    [OBSTACLE]: DO_NOTHING,
  });
  const equations = flowEquations({ ...fluid, conditions }, discretisation, { inertia, solid: true });
  // The natural traction is right for the outlet, but the solid feels the true one.
  const sides = joinSides(equations.parts.filter(({ name }) => name === OBSTACLE));
  const onInterface = { over: { sides }, form: dot(remainingTraction(fluid.viscosity), phi) };
  return {
    ...equations,
    outside: [onInterface, solidInertia(solid, carried, dt), crushViscosity(problem, carried)],
  };
}

/** Solves for the time `t`, `dt` after the carried values. */
export function* solveStep(
  problem: BallProblem,
  settings: StepSettings,
  given: Carried,
  { t, dt }: { t: number; dt: number },
  context: SolveContext,
): Task<Solved | "diverged" | "folded"> {
  const { timings } = context;
  const discretisation = timed(timings, "mesh", () => discretise(given, { ...settings, degree: 1 }));
  const carried = { ...given };
  if (settings.projection) {
    // The velocity on the interface, the inlet and the walls stays.
    const atRest = { ...problem.fluid, density: 0, conditions: conditionsFrom({ right: DO_NOTHING }) };
    const stokes = timed(timings, "projection", () => flowEquations(atRest, discretisation));
    [carried.fluid] = yield* timedTask(
      timings,
      "projection",
      stokesProjection(stokes, [given.fluid], { ...context, timings: {} }),
    );
  }
  const stress = new SolidStress(problem.solid, discretisation.space, carried, dt);
  const equations = timed(timings, "assembly", () => stepEquations(problem, discretisation, carried, t, dt));
  const solved = yield* solveNonlinear(
    { ...equations, others: [stress] },
    firstGuess(carried),
    NEWTON,
    context,
  );
  return stress.leastVolume > 0 ? (solved ?? "diverged") : "folded";
}
