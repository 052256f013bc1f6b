import type { BlockMatrix } from "../linalg/blockMatrix.ts";

/** A linear term, as the assembler sees it. */
export interface MatrixTerm {
  /** Whether it stays within each patch, and is the same on congruent patches of fluid cells of one kind. */
  readonly repeats: boolean;
  /** `cells` limits it to those with a 1. */
  addTo(matrix: BlockMatrix, cells?: Uint8Array): void;
}

/** A nonlinear term N(x). */
export interface NonlinearTerm {
  /** Adds N(x) to `residual`, and N′(x) to `jacobian` if there is one. */
  linearise(x: Float64Array, residual: Float64Array, jacobian?: BlockMatrix): void;
}
