/** What every system for v_x, v_y and p shares: its solver and, if it is nonlinear, the form of its equations. */
import { eliminate } from "../fem/constraints.ts";
import { solverFor } from "../fem/solverCache.ts";
import type { Space } from "../fem/space.ts";
import { type BlockMatrix, multiply } from "../linalg/blockMatrix.ts";
import type { Factorisation, SparseSolver } from "../linalg/sparseSolver.ts";
import { COMPONENTS } from "../solution.ts";
import { jumpsCrossPatches, requireStabilisation } from "../stabilisation/addStabilisation.ts";
import type { StabilisationSettings } from "../stabilisation/stabilisations.ts";
import { type Task, timed, type Timings } from "../task.ts";
import type { NonlinearSystem } from "./newton.ts";

/** There is one solver per factorisation, so a Stokes solve leaves Newton's factors alone. */
export function flowSolverFor(
  space: Space,
  settings: Pick<StabilisationSettings, "jumps">,
  factorisation: Factorisation,
): SparseSolver {
  const acrossEdges = jumpsCrossPatches(space.mesh, settings);
  return solverFor(space, { blockSize: COMPONENTS, factorisation, acrossEdges });
}

/** The start of a steady solve, up to its assembly. */
export function* prepareSolver(
  space: Space,
  settings: StabilisationSettings,
  factorisation: Factorisation,
  timings: Timings,
): Task<SparseSolver> {
  requireStabilisation(space.mesh, settings);
  yield { stage: "Ordering", fraction: 0 };
  const solver = timed(timings, "analysis", () => flowSolverFor(space, settings, factorisation));
  yield { stage: "Assembling", fraction: 0 };
  return solver;
}

/** Adds N(x) to `residual`, and N′(x) to `jacobian` if there is one. */
type AddTerms = (x: Float64Array, residual: Float64Array, jacobian?: BlockMatrix) => void;

/** `linear`·x + N(x) = 0 for the entries that are not `fixed`. */
export function nonlinearFlow(
  solver: SparseSolver,
  linear: BlockMatrix,
  fixed: Uint8Array,
  addTerms: AddTerms,
): NonlinearSystem {
  const unchanged = { fixed, values: new Float64Array(fixed.length) };
  return {
    solver,
    assemble(x, residual, withJacobian) {
      const jacobian = withJacobian ? solver.matrix : undefined;
      jacobian?.values.set(linear.values);
      multiply(linear, x, residual);
      addTerms(x, residual, jacobian);
      if (jacobian) eliminate(jacobian, residual, unchanged);
      else for (let i = 0; i < fixed.length; i++) if (fixed[i]) residual[i] = 0;
    },
  };
}
