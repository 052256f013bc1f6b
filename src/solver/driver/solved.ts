import { countFree } from "../fem/constraints.ts";
import type { Workspace } from "../fem/workspace.ts";
import type { Solution } from "../solution.ts";
import type { Timings } from "../task.ts";
import type { CheckedSolver } from "./checkedSolver.ts";
import { nodalValues } from "./discretisation.ts";
import { setMeanPressures } from "./enclosedFluid.ts";
import type { Equations } from "./equations.ts";

/** What one solve owns while it runs. */
export interface SolveContext {
  workspace: Workspace;
  timings: Timings;
}

/** Equations and their solution. The solver holds its factors until the workspace gives it to the next system. */
export interface Solved {
  equations: Equations;
  checked: CheckedSolver;
  /** The unknowns, in the discretisation's numbering. */
  x: Float64Array;
  solution: Solution;
  /** Makes the solver's matrix the derivative at the solution, and returns the right-hand side that this solves. */
  linearise(): Float64Array;
}

/** Sets the level of each enclosed pressure in x. */
export function solvedBy(
  checked: CheckedSolver,
  x: Float64Array,
  residual: number,
  linearise: Solved["linearise"],
): Solved {
  const { equations } = checked;
  const { discretisation, constraints, enclosed } = equations;
  setMeanPressures(enclosed, x);
  const values = nodalValues(discretisation, x);
  const solution = { space: discretisation.space, values, residual, unknowns: countFree(constraints) };
  return { equations, checked, x, solution, linearise };
}
