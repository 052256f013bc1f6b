import { multiply } from "../linalg/blockMatrix.ts";
import type { Factorisation } from "../linalg/sparseSolver.ts";
import { addScaled } from "../linalg/vectors.ts";
import { COMPONENTS, PRESSURE } from "../solution.ts";
import { type Task, timed, timedTask } from "../task.ts";
import { CheckedSolver } from "./checkedSolver.ts";
import { assembleEquations, eliminateConstraints, type Equations, restrictResidual } from "./equations.ts";
import { type SolveContext, type Solved, solvedBy } from "./solved.ts";

/** Equations with no nonlinear term. LDLᵀ is for symmetric ones, such as Stokes'. */
export function* solveLinear(
  equations: Equations,
  context: SolveContext,
  factorisation: Factorisation = "ldlt",
): Task<Solved> {
  const { timings } = context;
  const prescribed = equations.constraints.values;
  yield { stage: "Ordering", fraction: 0 };
  const checked = new CheckedSolver(equations, factorisation, context);
  const { solver } = checked;
  yield { stage: "Assembling", fraction: 0 };
  const rhs = timed(timings, "assembly", () => {
    const assembled = assembleEquations(equations, solver.matrix);
    if (assembled.nonlinear.length > 0) throw new Error("These equations are not linear.");
    eliminateConstraints(equations, solver.matrix, assembled.rhs, prescribed);
    return assembled.rhs;
  });
  yield* timedTask(timings, "factorisation", solver.factorise());
  const x = new Float64Array(rhs.length);
  const residual = yield* timedTask(timings, "solve", checked.solve(rhs, x));
  addScaled(x, x, 1, prescribed);
  return solvedBy(checked, x, residual, () => rhs);
}

/**
 * The Stokes projection: each of `levels` with the least change in ‖∇v‖ that makes it satisfy the continuity equation of
 * these Stokes equations, stabilisation included. Where they prescribe the velocity, it stays.
 */
export function* stokesProjection(
  equations: Equations,
  levels: Float64Array[],
  context: SolveContext,
): Task<Float64Array[]> {
  const checked = new CheckedSolver(equations, "ldlt", context);
  const { solver } = checked;
  const { rhs } = assembleEquations(equations, solver.matrix);
  const defects = levels.map((old) => {
    const defect = new Float64Array(old.length);
    multiply(solver.matrix, old, defect);
    for (let i = 0; i < defect.length; i++) if (i % COMPONENTS !== PRESSURE) defect[i] = 0;
    restrictResidual(equations, defect);
    return defect;
  });
  eliminateConstraints(equations, solver.matrix, rhs);
  yield* solver.factorise();
  const projected = levels.map((old) => new Float64Array(old.length));
  for (const [k, change] of projected.entries()) {
    yield* k === 0 ? checked.solve(defects[k], change) : checked.applyInverse(defects[k], change);
    addScaled(change, levels[k], -1, change);
  }
  return projected;
}
