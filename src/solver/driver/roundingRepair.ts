/**
 * A jump across a cell of height h_n has entries of size 1/h_n². Rounding them to float64 perturbs the smooth
 * pressures that the jump should leave alone, and no residual of the rounded matrix shows it. Applied square by
 * square, as g·(g·p), the stabilisation has no such error, so the factorisation can serve to precondition it.
 */
import { type BlockMatrix, findSlot, multiply } from "../linalg/blockMatrix.ts";
import type { SparseSolver } from "../linalg/sparseSolver.ts";
import { addScaled } from "../linalg/vectors.ts";
import { BLOCK, COMPONENTS, PRESSURE } from "../solution.ts";
import type { Task } from "../task.ts";
import type { Norms } from "./norms.ts";

export type Operator = (x: Float64Array) => Float64Array;

/** A matrix as it was rounded and factorised, and as it is meant. */
export interface RoundedSystem {
  solver: SparseSolver;
  operator: Operator;
  norms: Norms;
}

/** Changes of the solution, relative to its size. */
const GOAL = 1e-9;
const HARMLESS = 1e-8;
const ACCEPTED = 1e-5;
const PUSH = 0.5;
const RETURN = 1e-3;
const MOST_STEPS = 40;

/** Whether a pressure's diagonal entry is over 10⁵ times the `usual` size. */
export function hasHugeJumps(matrix: BlockMatrix, usual: number): boolean {
  for (let node = 0; node < matrix.pattern.nodeCount; node++) {
    const last = (findSlot(matrix.pattern, node, node) + 1) * BLOCK - 1;
    if (-matrix.values[last] > 1e5 * usual) return true;
  }
  return false;
}

/** A solution's residual is rounding noise, so the correction that it asks for shows how far such noise moves x. */
export function isSensitiveToRounding(
  { solver, norms: { dot } }: RoundedSystem,
  rhs: Float64Array,
  x: Float64Array,
): boolean {
  const change = new Float64Array(x.length);
  multiply(solver.matrix, x, change);
  addScaled(change, change, -1, rhs);
  solver.applyInverse(change, change);
  return !(dot(change, change) <= HARMLESS * HARMLESS * dot(x, x));
}

/** A x without the entries where pressures meet, which are the stabilisation's. */
export function multiplyUnstabilised(
  { pattern, values }: BlockMatrix,
  x: Float64Array,
  out: Float64Array,
): void {
  for (let row = 0; row < out.length; row++) {
    const node = Math.floor(row / COMPONENTS);
    const r = row % COMPONENTS;
    let sum = 0;
    for (let slot = pattern.rowStart[node]; slot < pattern.rowStart[node + 1]; slot++) {
      for (let c = 0; c < (r === PRESSURE ? PRESSURE : COMPONENTS); c++) {
        sum += values[(slot * COMPONENTS + r) * COMPONENTS + c] * x[pattern.columns[slot] * COMPONENTS + c];
      }
    }
    out[row] = sum;
  }
}

/** Improves x by generalised conjugate residuals on the preconditioned system, whose residual estimates the error. */
export function* refine(
  { solver, operator, norms: { dot } }: RoundedSystem,
  rhs: Float64Array,
  x: Float64Array,
  goal = GOAL,
): Task<boolean> {
  const inverse = (vector: Float64Array) => (solver.applyInverse(vector, vector), vector);
  const estimateError = () => inverse(operator(x).map((value, i) => rhs[i] - value));
  // In a singular system x may grow without bound, which must not make its error look small.
  const firstSquare = dot(x, x);
  const isWithin = (error: Float64Array, share: number) =>
    dot(error, error) <= share * share * Math.min(firstSquare, dot(x, x));
  const searched: { direction: Float64Array; image: Float64Array }[] = [];
  const error = estimateError();
  while (searched.length < MOST_STEPS && !isWithin(error, goal)) {
    yield { stage: "Refining", fraction: searched.length / MOST_STEPS };
    const direction = error.slice();
    const image = inverse(operator(direction));
    for (const earlier of searched) {
      const overlap = dot(image, earlier.image) / dot(earlier.image, earlier.image);
      addScaled(image, image, -overlap, earlier.image);
      addScaled(direction, direction, -overlap, earlier.direction);
    }
    const length = dot(error, image) / dot(image, image);
    addScaled(x, x, length, direction);
    addScaled(error, error, -length, image);
    searched.push({ direction, image });
  }
  // Slow progress means a poor preconditioner, and then the estimate is far too small.
  return (
    searched.length === 0 || (isWithin(error, goal) && isWithin(estimateError(), Math.max(goal, ACCEPTED)))
  );
}

/** Pushes x along the modes that the matrix holds least. Only if they are determined does refinement bring it back. */
export function* survivesPerturbation(
  system: RoundedSystem,
  rhs: Float64Array,
  x: Float64Array,
): Task<boolean> {
  const { solver, norms } = system;
  const { dot } = norms;
  const pushed = norms.arbitraryLoad(x.length).map((load, i) => (x[i] === 0 ? 0 : load));
  solver.applyInverse(pushed, pushed);
  addScaled(pushed, x, PUSH * Math.sqrt(dot(x, x) / dot(pushed, pushed)), pushed);
  if (!(yield* refine(system, rhs, pushed))) return false;
  addScaled(pushed, pushed, -1, x);
  return dot(pushed, pushed) <= RETURN * RETURN * dot(x, x);
}
