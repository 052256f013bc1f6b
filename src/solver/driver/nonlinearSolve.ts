import { restrict } from "../fem/constraints.ts";
import { multiply, zeroMatrixLike } from "../linalg/blockMatrix.ts";
import { addScaled } from "../linalg/vectors.ts";
import { COMPONENTS } from "../solution.ts";
import { type Task, timed } from "../task.ts";
import { CheckedSolver, MAX_RESIDUAL } from "./checkedSolver.ts";
import { assembleEquations, eliminateConstraints, type Equations, restrictResidual } from "./equations.ts";
import { newton, type NewtonOptions, type NonlinearSystem } from "./newton.ts";
import { type SolveContext, type Solved, solvedBy } from "./solved.ts";

interface NonlinearOptions extends Omit<NewtonOptions, "loadNorm"> {
  /** Residuals are relative to that of the data alone, or to that of the guess. */
  relativeTo: "data" | "guess";
}

function systemOf(checked: CheckedSolver) {
  const { equations, solver, norms } = checked;
  const linear = zeroMatrixLike(solver.matrix);
  const { rhs, nonlinear } = assembleEquations(equations, linear);
  function linearResidual(x: Float64Array, residual: Float64Array): void {
    checked.multiply(linear, x, residual);
    addScaled(residual, residual, -1, rhs);
  }
  const system: NonlinearSystem = {
    norms,
    factorise: () => solver.factorise(),
    correct: (residual, out) => checked.applyInverse(residual, out),
    assemble(x, residual, withJacobian) {
      const jacobian = withJacobian ? solver.matrix : undefined;
      jacobian?.values.set(linear.values);
      linearResidual(x, residual);
      for (const term of nonlinear) term.linearise(x, residual, jacobian);
      if (jacobian) eliminateConstraints(equations, jacobian, residual);
      else restrictResidual(equations, residual);
    },
  };
  const data = new Float64Array(rhs.length);
  linearResidual(equations.constraints.values, data);
  restrictResidual(equations, data);
  return { system, dataNorm: norms.ofResidual(data) };
}

/** The guess with the prescribed values. */
function admissible({ constraints }: Equations, guess: Float64Array): Float64Array {
  const x = guess.slice();
  restrict(x, COMPONENTS, constraints);
  addScaled(x, x, 1, constraints.values);
  return x;
}

/** Newton's method with the safeguards of a linear solve. Returns nothing if it does not converge from the guess. */
export function* solveNonlinear(
  equations: Equations,
  guess: Float64Array,
  { relativeTo, ...given }: NonlinearOptions,
  context: SolveContext,
): Task<Solved | undefined> {
  const { timings } = context;
  yield { stage: "Ordering", fraction: 0 };
  const checked = new CheckedSolver(equations, "lu", context);
  yield { stage: "Assembling", fraction: 0 };
  const { system, dataNorm } = timed(timings, "assembly", () => systemOf(checked));
  let x = admissible(equations, guess);
  const first = new Float64Array(x.length);
  if (relativeTo === "guess") timed(timings, "assembly", () => system.assemble(x, first, false));
  const options = { ...given, loadNorm: relativeTo === "guess" ? checked.norms.ofResidual(first) : dataNorm };

  let { converged, residual } = yield* newton(system, x, options, timings);
  // Converging shows that rounding noise in the residual hardly moves x. Failing to may be due to such noise.
  if (checked.pivotsShowRounding() || (!converged && checked.mayHideRounding())) {
    checked.repairs = true;
    if (!converged) x = admissible(equations, guess);
    ({ converged, residual } = yield* newton(system, x, { ...options, keepFactors: converged }, timings));
  }
  if (!converged || !(residual <= MAX_RESIDUAL)) return undefined;
  checked.requireRegular();
  if (checked.repairs) {
    const free = x.slice();
    restrict(free, COMPONENTS, equations.constraints);
    for (const { pinned } of equations.enclosed) free[pinned] = 0;
    yield* checked.requireDetermined(checked.operator(free), free);
  }
  return solvedBy(checked, x, residual, () => {
    const [left, rhs] = [x.slice(), x.slice()];
    system.assemble(x, left, true);
    multiply(checked.solver.matrix, x, rhs);
    addScaled(rhs, rhs, -1, left);
    return rhs;
  });
}
