/**
 * A jump across a cell of height h_n has entries of size 1/h_n². Rounding them to float64 perturbs the smooth
 * pressures that the jump should leave alone, and no residual of the rounded matrix shows it. Applied square by
 * square, as g·(g·p), the stabilisation has no such error, so the factorisation can serve to precondition it.
 */
import type { Space } from "../fem/space.ts";
import { InputError } from "../inputError.ts";
import { type BlockMatrix, findSlot } from "../linalg/blockMatrix.ts";
import { type SparseSolver, WEAK_PIVOT } from "../linalg/sparseSolver.ts";
import { addScaled, dot } from "../linalg/vectors.ts";
import { BLOCK, COMPONENTS, PRESSURE } from "../solution.ts";
import { LocalTerms } from "../stabilisation/localTerms.ts";
import type { StabilisationSettings } from "../stabilisation/stabilisations.ts";
import type { Task } from "../task.ts";

type Operator = (x: Float64Array) => Float64Array;

/** Changes of the solution, relative to its size. */
const GOAL = 1e-9;
const ACCEPTED = 1e-5;
const MOST_STEPS = 25;

/** Whether a pressure's diagonal entry is over 10⁵ times the `usual` size. Only then can rounding reach 10⁻⁶. */
export function roundingMayShow({ matrix, weakestPivot }: SparseSolver, usual: number): boolean {
  if (weakestPivot >= WEAK_PIVOT) return false;
  for (let node = 0; node < matrix.pattern.nodeCount; node++) {
    const last = (findSlot(matrix.pattern, node, node) + 1) * BLOCK - 1;
    if (-matrix.values[last] > 1e5 * usual) return true;
  }
  return false;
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
export function* refineBeyondMatrix(
  solver: SparseSolver,
  operator: Operator,
  rhs: Float64Array,
  x: Float64Array,
): Task<void> {
  const inverse = (vector: Float64Array) => (solver.applyInverse(vector, vector), vector);
  const estimateError = () => inverse(operator(x).map((value, i) => rhs[i] - value));
  const isWithin = (error: Float64Array, share: number) => dot(error, error) <= share * share * dot(x, x);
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
  if (searched.length === 0 || isWithin(estimateError(), ACCEPTED)) return;
  throw new InputError(
    "Rounding hides the pressure: on cells this thin, the stabilisation's entries span more digits than float64 has. Try stab S, a γ nearer to 0.01, or less extreme cells.",
  );
}
