/**
 * Damped Newton for F(x) = 0. Progress is measured by the correction J⁻¹F, which does not depend on how
 * slivers scale the rows. While corrections shrink fast, Broyden's update stands in for a new factorisation.
 */
import { addScaled } from "../linalg/vectors.ts";
import { type Task, timed, timedTask, type Timings } from "../task.ts";
import type { Norms } from "./norms.ts";

export interface NonlinearSystem {
  norms: Norms;
  factorise(): Task<void>;
  /** Writes J⁻¹·residual to `out`, for the J that was factorised last. */
  correct(residual: Float64Array, out: Float64Array): Task<void>;
  /**
   * Overwrites `residual` with F(x), and with `jacobian` also the solver's matrix with F′(x).
   * Prescribed entries have a zero residual and the identity's row.
   */
  assemble(x: Float64Array, residual: Float64Array, jacobian: boolean): void;
}

export interface NewtonOptions {
  /** Stop when the next correction is below this share of ‖x‖. */
  tolerance: number;
  /** A small correction may leave a large residual. Above `above`, full steps go on to a finer `tolerance`. */
  polish: { above: number; tolerance: number };
  /** Residuals are relative to this, or else to the first. */
  loadNorm?: number;
  /** Give up when a step would have to be shorter than this share of Newton's. */
  leastDamping?: number;
  /** Start with the factors that the system has, and take new ones only if those are slow. */
  keepFactors?: boolean;
}

interface NewtonOutcome {
  converged: boolean;
  /** The relative ‖F(x)‖ at the x that is handed back. */
  residual: number;
}

const MOST_FACTORISATIONS = 12;
const MOST_UPDATES = 20;
/** Old factors are kept while each correction is at most this share of the one before. */
const FAST_CONTRACTION = 0.5;

type State = "converged" | "slow" | "failed";

interface Correction {
  vector: Float64Array;
  square: number;
}

/** Improves `x` in place. It must hold the prescribed values already. */
export function* newton(
  { norms, factorise, correct, assemble }: NonlinearSystem,
  x: Float64Array,
  options: NewtonOptions,
  timings: Timings,
): Task<NewtonOutcome> {
  const residual = new Float64Array(x.length);
  const trial = new Float64Array(x.length);
  let { tolerance, loadNorm, leastDamping = 1 / 16 } = options;
  let { dot } = norms;
  const measured = (vector: Float64Array): Correction => ({ vector, square: dot(vector, vector) });
  function evaluate(at: Float64Array, jacobian: boolean): void {
    timed(timings, "assembly", () => assemble(at, residual, jacobian));
    loadNorm ??= norms.ofResidual(residual);
  }
  const isSmall = ({ square }: Correction) => square <= tolerance ** 2 * dot(x, x);

  /** J⁻¹F with the present factors, updated by all but the last of the full steps taken with them. */
  function* correction(taken: Correction[]): Task<Correction> {
    const next = new Float64Array(x.length);
    yield* timedTask(timings, "solve", correct(residual, next));
    for (let k = 1; k < taken.length; k++) {
      addScaled(next, next, dot(next, taken[k - 1].vector) / taken[k - 1].square, taken[k].vector);
    }
    return measured(next);
  }

  /** Steps with one set of factors. */
  function* iterate(fresh: boolean): Task<State> {
    const { vector: first } = yield* correction([]);
    // The guess may have no pressure yet, so the fields are weighed where the first step leads.
    addScaled(trial, x, -1, first);
    dot = norms.balancedAt(trial);
    const taken = [measured(first)];
    for (let damping = 1; taken.length <= MOST_UPDATES;) {
      const step = taken[taken.length - 1];
      addScaled(trial, x, -damping, step.vector);
      if (isSmall(step)) {
        x.set(trial);
        return "converged";
      }
      yield { stage: "Iterating", fraction: Math.min(1, Math.max(0, progressAt(step))) };
      evaluate(trial, false);
      const next = yield* correction(taken);
      const contraction = Math.sqrt(next.square / step.square);
      if (!(contraction <= 1 - damping / 4)) {
        if (!fresh || taken.length > 1) return "slow";
        damping /= 2;
        if (damping < leastDamping) return "failed";
        continue;
      }
      x.set(trial);
      if (damping < 1 || contraction > FAST_CONTRACTION) return "slow";
      const stretch = 1 / (1 - dot(next.vector, step.vector) / step.square);
      for (let i = 0; i < x.length; i++) next.vector[i] *= stretch;
      taken.push(measured(next.vector));
    }
    return "slow";
  }

  const progressAt = ({ square }: Correction) => Math.log(square / dot(x, x)) / Math.log(tolerance ** 2) || 0;

  /** Takes new factors for as long as the old ones are slow. */
  function* finishFrom(state: State): Task<NewtonOutcome> {
    for (let count = 0; state === "slow" && count < MOST_FACTORISATIONS; count++) {
      evaluate(x, true);
      yield* timedTask(timings, "factorisation", factorise());
      state = yield* iterate(true);
    }
    evaluate(x, false);
    return { converged: state === "converged", residual: norms.ofResidual(residual) / (loadNorm || 1) };
  }

  if (options.keepFactors) evaluate(x, false);
  const outcome = yield* finishFrom(options.keepFactors ? yield* iterate(false) : "slow");
  if (!outcome.converged || outcome.residual <= options.polish.above) return outcome;
  [tolerance, leastDamping] = [options.polish.tolerance, 1];
  return { ...(yield* finishFrom(yield* iterate(false))), converged: true };
}
