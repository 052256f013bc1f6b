/** Solves one step's system after another. Their matrices differ little, so old LU factors serve as a preconditioner. */
import { CheckedSolver } from "../driver/checkedSolver.ts";
import { eliminateConstraints, type Equations } from "../driver/equations.ts";
import { type SolveContext, type Solved, solvedBy } from "../driver/solved.ts";
import { restrict } from "../fem/constraints.ts";
import type { Numbering } from "../fem/numbering.ts";
import { multiply } from "../linalg/blockMatrix.ts";
import type { SparseSolver } from "../linalg/sparseSolver.ts";
import { addScaled, norm } from "../linalg/vectors.ts";
import { COMPONENTS, PRESSURE } from "../solution.ts";
import { StepAssembler } from "./stepAssembler.ts";
import { type Task, timed, timedTask } from "../task.ts";

/** How well a system is solved: about as well as the step follows the flow, far better, or to rounding level. */
export type Precision = "picture" | "figures" | "full";

/**
 * Iteration stops when the next correction is below this share of the velocity, and of the pressure. The prediction
 * misses by O(dt²), so that is O(dt³), like the error of the step itself.
 */
const toleranceFor = (miss: number, precision: Precision) =>
  Math.max(1e-10, Math.min(3e-3, miss ** 1.5) * (precision === "picture" ? 1 : 0.01));
const MOST_ITERATIONS = 16;
/** A factorisation takes about as long as this many iterations. */
const FACTORISATION_COST = 10;

/** The Euclidean norm of the velocities. */
function speedOf(x: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < x.length; at += COMPONENTS) sum += x[at] * x[at] + x[at + 1] * x[at + 1];
  return Math.sqrt(sum);
}

/** The inner product in which the velocity and the pressure of x each have length 1. */
function relativeTo(x: Float64Array): (a: Float64Array, b: Float64Array) => number {
  function sum(a: Float64Array, b: Float64Array, ofVelocity: number, ofPressure: number): number {
    let [velocity, pressure] = [0, 0];
    for (let at = 0; at < a.length; at += COMPONENTS) {
      velocity += a[at] * b[at] + a[at + 1] * b[at + 1];
      pressure += a[at + PRESSURE] * b[at + PRESSURE];
    }
    return velocity * ofVelocity + pressure * ofPressure;
  }
  const [ofVelocity, ofPressure] = [1 / sum(x, x, 1, 0), 1 / sum(x, x, 0, 1)];
  return (a, b) => sum(a, b, ofVelocity, ofPressure);
}

/** The method of conjugate residuals, preconditioned from the left. It improves x, unless it returns nothing. */
function iterate(solver: SparseSolver, rhs: Float64Array, x: Float64Array, tolerance: number) {
  const inner = relativeTo(x);
  const [defect, correction] = [new Float64Array(x.length), new Float64Array(x.length)];
  multiply(solver.matrix, x, defect);
  addScaled(defect, rhs, -1, defect);
  solver.applyInverse(defect, correction);
  const taken: { direction: Float64Array; product: Float64Array; image: Float64Array; square: number }[] = [];
  while (taken.length < MOST_ITERATIONS) {
    const left = inner(correction, correction);
    if (!Number.isFinite(left)) break;
    if (left <= tolerance ** 2) {
      // The residual is that before the last correction.
      addScaled(x, x, 1, correction);
      const residual = norm(defect) / norm(rhs);
      return residual > 10 * tolerance ? undefined : { residual, iterations: taken.length };
    }
    const [direction, product, image] = [0, 1, 2].map(() => correction.slice());
    multiply(solver.matrix, direction, product);
    solver.applyInverse(product, image);
    for (const earlier of taken) {
      const share = inner(image, earlier.image) / earlier.square;
      addScaled(image, image, -share, earlier.image);
      addScaled(product, product, -share, earlier.product);
      addScaled(direction, direction, -share, earlier.direction);
    }
    const square = inner(image, image);
    const length = inner(correction, image) / square;
    addScaled(x, x, length, direction);
    addScaled(correction, correction, -length, image);
    addScaled(defect, defect, -length, product);
    taken.push({ direction, product, image, square });
  }
  return undefined;
}

/** The guess as the system knows it: zero where it is prescribed or pinned. */
function freePart({ constraints, enclosed }: Equations, guess: Float64Array): Float64Array {
  const x = guess.slice();
  restrict(x, COMPONENTS, constraints);
  for (const { entries, pinned } of enclosed) for (const entry of entries) x[entry] -= guess[pinned];
  return x;
}

export class KeptFactors {
  /** Factors that passed every check, and the iterations and steps that they have cost and served since. */
  private kept?: { solver: SparseSolver; numbering: Numbering; cost: number; steps: number };

  private readonly assembler = new StepAssembler();
  /** By how much the last prediction missed, which the next is likely to as well. */
  private miss = new Float64Array();

  /** `source` is added to the right-hand side. */
  *solve(
    equations: Equations,
    predicted: Float64Array,
    precision: Precision,
    context: SolveContext,
    source?: Float64Array,
  ): Task<Solved> {
    const { timings } = context;
    const { numbering } = equations.discretisation;
    const prescribed = equations.constraints.values;
    const checked = new CheckedSolver(equations, "lu", context);
    const { solver } = checked;
    const { kept } = this;
    this.kept = undefined;
    const rhs = timed(timings, "assembly", () => {
      const assembled = this.assembler.assemble(equations, solver.matrix);
      if (source) addScaled(assembled, assembled, 1, source);
      eliminateConstraints(equations, solver.matrix, assembled, prescribed);
      return assembled;
    });
    const fits = precision !== "full" && kept?.solver === solver && kept.numbering === numbering;
    const guess = predicted.slice();
    if (fits) addScaled(guess, guess, 1, this.miss);
    const x = freePart(equations, guess);
    const iterated = fits
      ? timed(timings, "solve", () =>
          iterate(solver, rhs, x, toleranceFor(speedOf(this.miss) / speedOf(guess), precision)),
        )
      : undefined;
    let residual = iterated?.residual;
    // Factors are dropped once a step costs more than their average one.
    if (kept && iterated && iterated.iterations * kept.steps <= kept.cost)
      this.kept = { ...kept, cost: kept.cost + iterated.iterations, steps: kept.steps + 1 };
    if (residual === undefined) {
      yield* timedTask(timings, "factorisation", solver.factorise());
      residual = yield* timedTask(timings, "solve", checked.solve(rhs, x));
      if (!checked.repairs) this.kept = { solver, numbering, cost: FACTORISATION_COST, steps: 1 };
    }
    addScaled(x, x, 1, prescribed);
    const solved = solvedBy(checked, x, residual, () => rhs);
    this.miss = new Float64Array(x.length);
    addScaled(this.miss, solved.solution.values, -1, predicted);
    return solved;
  }
}
