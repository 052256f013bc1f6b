import { InputError } from "../inputError.ts";
import { type BlockMatrix, multiply } from "../linalg/blockMatrix.ts";
import { type Factorisation, type SparseSolver, WEAK_PIVOT } from "../linalg/sparseSolver.ts";
import { isStabilised, termsOf } from "../methods/methods.ts";
import { applySquares } from "../stabilisation/squares.ts";
import { type Task, timed } from "../task.ts";
import { isPartlyUnstabilised } from "./discretisation.ts";
import { type Equations, restrictResidual } from "./equations.ts";
import { Norms } from "./norms.ts";
import { remedies } from "./remedies.ts";
import {
  hasHugeJumps,
  isSensitiveToRounding,
  multiplyUnstabilised,
  type Operator,
  refine,
  survivesPerturbation,
} from "./roundingRepair.ts";
import type { SolveContext } from "./solved.ts";

/** No solution with a larger relative residual is handed out. */
export const MAX_RESIDUAL = 1e-6;
/** Rounding can leave up to this share of its scale in a pivot that should be zero. */
const NOISE_PIVOT = 1e-8;

/** The sparse solver with the safeguards that every flow shares. What it cannot vouch for, it refuses. */
export class CheckedSolver {
  readonly solver: SparseSolver;
  readonly norms: Norms;
  /** Set once rounding may show. From then on the stabilisation is applied without its matrix (roundingRepair.ts). */
  repairs = false;

  constructor(
    readonly equations: Equations,
    factorisation: Factorisation,
    { workspace, timings }: SolveContext,
  ) {
    const { numbering, reach } = equations.discretisation;
    this.norms = new Norms(equations);
    this.solver = timed(timings, "analysis", () => workspace.solverFor(numbering, reach, factorisation));
  }

  /** Solves with the factorised matrix and returns the residual, or throws if the result cannot be trusted. */
  *solve(rhs: Float64Array, x: Float64Array): Task<number> {
    const { solver } = this;
    const residual = solver.solve(rhs, x, this.norms.ofResidual);
    if (!(residual <= MAX_RESIDUAL)) throw this.singular();
    this.requireRegular();
    this.repairs =
      this.pivotsShowRounding() || (this.mayHideRounding() && isSensitiveToRounding(this, rhs, x));
    if (!this.repairs) return residual;
    if (!(yield* refine(this, rhs, x))) throw this.hiddenByRounding();
    yield* this.requireDetermined(rhs, x);
    return residual;
  }

  /** One more solve with the same factors, after `solve` or Newton's method has vouched for them. */
  *applyInverse(rhs: Float64Array, x: Float64Array): Task<void> {
    this.solver.applyInverse(rhs, x);
    if (this.repairs) yield* refine(this, rhs, x);
  }

  /** Overwrites `out` with A x, for a matrix A of these equations. */
  multiply(matrix: BlockMatrix, x: Float64Array, out: Float64Array): void {
    if (!this.repairs) return multiply(matrix, x, out);
    multiplyUnstabilised(matrix, x, out);
    const { stabilisation, shares } = this.equations.discretisation;
    applySquares(stabilisation, -1 / this.equations.viscosity, x, out, shares);
  }

  /** The solver's matrix, for vectors that are zero at fixed entries. */
  readonly operator: Operator = (x) => {
    const product = new Float64Array(x.length);
    this.multiply(this.solver.matrix, x, product);
    for (const { pinned } of this.equations.enclosed) product[pinned] = 0;
    return product;
  };

  pivotsShowRounding(): boolean {
    const { weakestPivot } = this.solver;
    if (weakestPivot >= WEAK_PIVOT || weakestPivot < NOISE_PIVOT) return weakestPivot < NOISE_PIVOT;
    return this.hasHugeJumps();
  }

  private hasHugeJumps(): boolean {
    const H = this.equations.discretisation.space.mesh.patchSize.reduce((a, b) => Math.max(a, b));
    return hasHugeJumps(this.solver.matrix, (H * H) / this.equations.viscosity);
  }

  /** Jumps across thin cells can spoil a solution without a weak pivot. */
  mayHideRounding(): boolean {
    const terms = termsOf(this.equations.discretisation.settings);
    return (
      this.solver.weakestPivot < WEAK_PIVOT || terms.some((term) => term.kind === "jump" && term.on === "all")
    );
  }

  /** A singular system may well be solved for one right-hand side, but not for an arbitrary one. */
  requireRegular(): void {
    const { solver } = this;
    const { settings, numbering } = this.equations.discretisation;
    // Huge jumps may cancel a pivot in a regular system too. `requireDetermined` tells the two apart.
    const isSuspect = solver.perturbedPivots > 0 && !this.hasHugeJumps();
    if (!isSuspect && !isPartlyUnstabilised(settings)) return;
    const arbitrary = this.norms.arbitraryLoad(numbering.size);
    // The identity's rows have no unit.
    restrictResidual(this.equations, arbitrary);
    if (!(solver.solve(arbitrary, new Float64Array(numbering.size), this.norms.ofResidual) < 1e-2))
      throw this.singular();
  }

  /** Throws if a pivot is as small as rounding noise, and x is only one solution among many. */
  *requireDetermined(rhs: Float64Array, x: Float64Array): Task<void> {
    if (this.solver.weakestPivot >= NOISE_PIVOT || x.every((value) => value === 0)) return;
    if (!(yield* survivesPerturbation(this, rhs, x))) throw this.hiddenByRounding();
  }

  private get culprit(): string {
    return isStabilised(this.equations.discretisation.settings) ? "this stabilisation" : "Taylor-Hood";
  }

  private singular(): InputError {
    return new InputError(
      `The system is singular to working precision: ${this.culprit} does not determine the pressure on this mesh. ${remedies(this.equations.discretisation)}`,
    );
  }

  private hiddenByRounding(): InputError {
    return new InputError(
      `Rounding hides the pressure: on this mesh, ${this.culprit} hardly determines it, or the matrix spans more digits than float64 has. ${remedies(this.equations.discretisation)}`,
    );
  }
}
