/**
 * A jump across a cell of height h_n has entries of size 1/h_n². Rounding them to float64 perturbs the smooth
 * pressures that the jump should leave alone, and no residual of the rounded matrix shows it. Applied square by
 * square, as g·(g·p), the stabilisation has no such error, so the factorisation can serve to precondition it.
 */
import type { Space } from "../fem/space.ts";
import { InputError } from "../inputError.ts";
import { type BlockMatrix, findSlot, multiply } from "../linalg/blockMatrix.ts";
import { type SparseSolver, WEAK_PIVOT } from "../linalg/sparseSolver.ts";
import { addScaled, dot } from "../linalg/vectors.ts";
import { BLOCK, COMPONENTS, PRESSURE } from "../solution.ts";
import { LocalTerms } from "../stabilisation/localTerms.ts";
import { STABILISATIONS, type StabilisationSettings } from "../stabilisation/stabilisations.ts";
import type { Task } from "../task.ts";

type Operator = (x: Float64Array) => Float64Array;

/** Changes of the solution, relative to its size. */
const GOAL = 1e-9;
const HARMLESS = 1e-8;
const ACCEPTED = 1e-5;
const PUSH = 0.5;
const RETURN = 1e-3;
const MOST_STEPS = 40;
/** Rounding can leave up to this share of its scale in a pivot that should be zero. */
const NOISE_PIVOT = 1e-8;

/** Whether a pressure's diagonal entry is over 10⁵ times the `usual` size. */
function hasHugeJumps(matrix: BlockMatrix, usual: number): boolean {
  for (let node = 0; node < matrix.pattern.nodeCount; node++) {
    const last = (findSlot(matrix.pattern, node, node) + 1) * BLOCK - 1;
    if (-matrix.values[last] > 1e5 * usual) return true;
  }
  return false;
}

/** A solution's residual is rounding noise, so the correction that it asks for shows how far such noise moves x. */
function isSensitive(solver: SparseSolver, rhs: Float64Array, x: Float64Array): boolean {
  const change = new Float64Array(x.length);
  multiply(solver.matrix, x, change);
  addScaled(change, change, -1, rhs);
  solver.applyInverse(change, change);
  return !(dot(change, change) <= HARMLESS * HARMLESS * dot(x, x));
}

/**
 * Whether the solution x needs `refineBeyondMatrix`. `usual` is the size of a pressure's entry on regular cells.
 * Jumps across thin cells can spoil x without a weak pivot.
 */
export function roundingMayShow(
  solver: SparseSolver,
  { stab }: StabilisationSettings,
  usual: number,
  rhs: Float64Array,
  x: Float64Array,
): boolean {
  if (solver.weakestPivot < NOISE_PIVOT) return true;
  if (solver.weakestPivot < WEAK_PIVOT)
    return hasHugeJumps(solver.matrix, usual) || isSensitive(solver, rhs, x);
  return STABILISATIONS[stab].anisotropic.kind === "jump" && isSensitive(solver, rhs, x);
}

class AppliedTerms extends LocalTerms {
  x: Float64Array = new Float64Array();
  product: Float64Array = new Float64Array();

  protected override addSquare(vector: Float64Array, from: number, factor: number): void {
    const { nodes, size, x, product } = this;
    const first = x[COMPONENTS * nodes[0] + PRESSURE];
    let sum = 0;
    for (let i = 1; i < size; i++) sum += vector[from + i] * (x[COMPONENTS * nodes[i] + PRESSURE] - first);
    for (let i = 0; i < size; i++) product[nodes[i]] += factor * sum * vector[from + i];
  }

  protected override keep(_cache: unknown, _key: number, local: Float64Array): Float64Array {
    return local;
  }
}

/** The matrix with factor·S in place of its pressure block, for vectors that are zero at fixed entries. */
export function unroundedOperator(
  { pattern, values }: BlockMatrix,
  space: Space,
  settings: StabilisationSettings,
  factor: number,
  pinned?: Uint8Array,
): Operator {
  const terms = new AppliedTerms(space, settings);
  return (x) => {
    terms.x = x;
    terms.product = new Float64Array(space.nodeCount);
    for (let cell = 0; cell < space.mesh.cellCount; cell++) terms.meanOnCell(cell);
    for (let edge = 0; edge < space.mesh.edges.count; edge++) terms.jumpOnEdge(edge);
    return x.map((_, row) => {
      const node = Math.floor(row / COMPONENTS);
      const r = row % COMPONENTS;
      let sum = r === PRESSURE && !pinned?.[row] ? factor * terms.product[node] : 0;
      for (let slot = pattern.rowStart[node]; slot < pattern.rowStart[node + 1]; slot++) {
        for (let c = 0; c < (r === PRESSURE ? PRESSURE : COMPONENTS); c++) {
          sum += values[(slot * COMPONENTS + r) * COMPONENTS + c] * x[pattern.columns[slot] * COMPONENTS + c];
        }
      }
      return sum;
    });
  };
}

/** Improves x by generalised conjugate residuals on the preconditioned system, whose residual estimates the error. */
function* refine(
  solver: SparseSolver,
  operator: Operator,
  rhs: Float64Array,
  x: Float64Array,
): Task<boolean> {
  const inverse = (vector: Float64Array) => (solver.applyInverse(vector, vector), vector);
  const estimateError = () => inverse(operator(x).map((value, i) => rhs[i] - value));
  // In a singular system x may grow without bound, which must not make its error look small.
  const firstSquare = dot(x, x);
  const isWithin = (error: Float64Array, share: number) =>
    dot(error, error) <= share * share * Math.min(firstSquare, dot(x, x));
  const searched: { direction: Float64Array; image: Float64Array }[] = [];
  const error = estimateError();
  while (searched.length < MOST_STEPS && !isWithin(error, GOAL)) {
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
  return searched.length === 0 || (isWithin(error, GOAL) && isWithin(estimateError(), ACCEPTED));
}

/** Pushes x along the modes that the matrix holds least. Only if they are determined does refinement bring it back. */
function* comesBack(
  solver: SparseSolver,
  operator: Operator,
  rhs: Float64Array,
  x: Float64Array,
): Task<boolean> {
  const pushed = x.map((value, i) => (value === 0 ? 0 : Math.sin(i * i)));
  solver.applyInverse(pushed, pushed);
  addScaled(pushed, x, PUSH * Math.sqrt(dot(x, x) / dot(pushed, pushed)), pushed);
  if (!(yield* refine(solver, operator, rhs, pushed))) return false;
  addScaled(pushed, pushed, -1, x);
  return dot(pushed, pushed) <= RETURN * RETURN * dot(x, x);
}

/** Improves x against the unrounded operator, or throws if rounding decides the pressure. */
export function* refineBeyondMatrix(
  solver: SparseSolver,
  operator: Operator,
  rhs: Float64Array,
  x: Float64Array,
): Task<void> {
  const mayBeSingular = solver.weakestPivot < NOISE_PIVOT;
  const isRefined = yield* refine(solver, operator, rhs, x);
  if (isRefined && (!mayBeSingular || (yield* comesBack(solver, operator, rhs, x)))) return;
  throw new InputError(
    "Rounding hides the pressure: on cells this thin, the stabilisation hardly determines it, or its entries span more digits than float64 has. Try stab S, a γ nearer to 0.01, or less extreme cells.",
  );
}
