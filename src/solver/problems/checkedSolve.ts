import { InputError } from "../inputError.ts";
import type { SparseSolver } from "../linalg/sparseSolver.ts";

/** No solution with a larger relative residual is handed out. */
export const MAX_RESIDUAL = 1e-6;

/** A singular system may well be solved for one right-hand side, but not for an arbitrary one. */
function failsOnArbitraryData(solver: SparseSolver, size: number): boolean {
  const arbitrary = Float64Array.from({ length: size }, (_, i) => Math.sin(i * i));
  return !(solver.solve(arbitrary, new Float64Array(size)) < 1e-2);
}

/**
 * Solves with a factorised matrix and returns the residual, or throws if the result cannot be trusted.
 * `suspect` asks for the closer look that otherwise only a tiny pivot prompts.
 */
export function checkedSolve(
  solver: SparseSolver,
  rhs: Float64Array,
  x: Float64Array,
  suspect = false,
): number {
  const residual = solver.solve(rhs, x);
  const doubtful = suspect || solver.perturbedPivots > 0;
  if (residual <= MAX_RESIDUAL && !(doubtful && failsOnArbitraryData(solver, x.length))) return residual;
  throw new InputError(
    "The system is singular to working precision: this stabilisation does not determine the pressure on this mesh. Try stab S, a γ nearer to 0.01, or less extreme cells.",
  );
}
