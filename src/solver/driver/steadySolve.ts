/**
 * Steady Stokes and Navier-Stokes flow. A solve starts from the problem's own first guess, so where several steady
 * flows exist, the same settings always give the same one.
 */
import type { Space } from "../fem/space.ts";
import { InputError } from "../inputError.ts";
import { isStabilised } from "../methods/methods.ts";
import type { FlowProblem } from "../problems/flowProblem.ts";
import { COMPONENTS, type VectorFunction } from "../solution.ts";
import { type Task, timed } from "../task.ts";
import { type Discretisation, isPartlyUnstabilised } from "./discretisation.ts";
import { flowEquations } from "./equations.ts";
import { solveLinear } from "./linearSolve.ts";
import { solveNonlinear } from "./nonlinearSolve.ts";
import { lowered, pressureLevel, raised } from "./pressureLevel.ts";
import type { SolveContext, Solved } from "./solved.ts";

/** Polishing is for narrow gaps, behind which the pressure is so large that it hides the other corrections. */
const NEWTON = {
  tolerance: 1e-9,
  leastDamping: 1 / 4,
  polish: { above: 1e-8, tolerance: 1e-12 },
  relativeTo: "data",
} as const;
/** Continuation gives up when its step falls below this share of the Reynolds number. */
const LEAST_STEP = 1 / 64;

export function interpolate({ nodes, nodeCount }: Space, velocity: VectorFunction): Float64Array {
  const x = new Float64Array(COMPONENTS * nodeCount);
  const found = new Float64Array(2);
  for (let node = 0; node < nodeCount; node++) {
    velocity(nodes[2 * node], nodes[2 * node + 1], found);
    x[COMPONENTS * node] = found[0];
    x[COMPONENTS * node + 1] = found[1];
  }
  return x;
}

function stalled(
  { reynolds, density }: FlowProblem,
  reached: number,
  { settings }: Discretisation,
): InputError {
  const [name, value] = reynolds === undefined ? ["density", density] : ["Reynolds number", reynolds];
  const where = reached > 0 ? `stalls at ${Number((reached * value).toPrecision(2))}` : "stalls at once";
  return new InputError(
    `Newton's method finds no steady flow at ${name} ${value}: raised in small steps, it ${where}. Lower the ${name}, use a finer mesh, or leave the fluid more room.${isStabilised(settings) ? " On long cells a stabilisation may be to blame, so try stab TH too." : ""}`,
  );
}

function* solveByContinuation(
  problem: FlowProblem,
  discretisation: Discretisation,
  context: SolveContext,
  start?: Float64Array,
): Task<Solved> {
  const { density, firstGuess } = problem;
  const equationsAt = (share: number) =>
    timed(context.timings, "assembly", () =>
      flowEquations({ ...problem, density: share * density }, discretisation),
    );
  const attempt = (share: number, guess: Float64Array) =>
    solveNonlinear(equationsAt(share), guess, NEWTON, context);

  const guessed =
    density > 0 &&
    ((start && (yield* attempt(1, start))) ??
      (firstGuess && (yield* attempt(1, interpolate(discretisation.space, firstGuess)))));
  if (guessed && !isPartlyUnstabilised(discretisation.settings)) return guessed;
  // This also refuses a method that leaves the pressure undetermined.
  let last = yield* solveLinear(equationsAt(0), context);
  if (guessed) return guessed;
  // The inertia is raised from nothing in steps, which halve after a failure.
  for (let reached = 0, step = firstGuess ? 1 / 4 : 1; density > 0 && reached < 1;) {
    if (step < LEAST_STEP) throw stalled(problem, reached, discretisation);
    const share = Math.min(1, reached + step);
    const found = yield* attempt(share, last.x);
    if (found) [last, reached] = [found, share];
    else step = (share - reached) / 2;
  }
  return last;
}

/** `start` is tried first. Give one only where the steady flow is unique. */
export function* solveSteady(
  problem: FlowProblem,
  discretisation: Discretisation,
  context: SolveContext,
  start?: Float64Array,
): Task<Solved> {
  const level = pressureLevel(problem);
  if (level === 0) return yield* solveByContinuation(problem, discretisation, context, start);
  return raised(yield* solveByContinuation(lowered(problem, level), discretisation, context), level);
}
