/** Moves a flow on in time. It knows neither the scene nor the method. */
import type { Discretisation } from "../driver/discretisation.ts";
import { flowEquations } from "../driver/equations.ts";
import { stokesProjection } from "../driver/linearSolve.ts";
import type { SolveContext, Solved } from "../driver/solved.ts";
import { constraintsOutsideFluid } from "../fem/constraints.ts";
import type { Space } from "../fem/space.ts";
import { InputError } from "../inputError.ts";
import type { FlowProblem } from "../problems/flowProblem.ts";
import { COMPONENTS, type ExactSolution, PRESSURE, type VectorFunction } from "../solution.ts";
import { type Task, timed, timedTask } from "../task.ts";
import { carryLevels, type Origin, sealWall } from "./carry.ts";
import { differencesAt, type FlowState } from "./history.ts";
import { KeptFactors, type Precision } from "./keptFactors.ts";
import { leakAt, startingLeak } from "./startingLeak.ts";
import { stepEquations } from "./stepEquations.ts";
import { cellWeights } from "./weights.ts";

/** How the obstacle comes to its new place. */
export interface Move {
  origin: Origin;
  /** Its rigid velocity at the state's time, and at the level before. */
  velocities: VectorFunction[];
}

/** What a step solves. */
export interface StepProblem {
  /** The data at each time of the step. */
  at(t: number): FlowProblem;
  discretisation: Discretisation;
  upwind: boolean;
  /** The usual step. This one may be shorter. */
  dt: number;
  precision: Precision;
  /** Set if the state was computed with another mesh, method or fluid. */
  change?: { projection: boolean; move?: Move };
}

export interface SolvedFlow extends FlowState {
  solved: Solved;
  /** The data at this time. */
  problem: FlowProblem;
  /** The velocity that was extrapolated for this time, which shows how well dt follows the flow. */
  predicted: Float64Array;
}

/** The first step is taken in pieces, which end at these shares of it. */
const FIRST_PIECES = [1 / 8, 1 / 4, 1 / 2];
/** A start from rest takes this share of the first step, and is stabilised as if the flow had this share of its age. */
const JOLT = 1e-5;
const JOLT_AGE = 1e-5;
/** BDF2 is stable while no step is over 1 + √2 times as long as the one before. */
const MOST_GROWTH = 2.4;

/** `given` writes v_x, v_y and p. Without it the fluid is at rest. */
export function initialState(space: Space, given?: ExactSolution): FlowState {
  const values = new Float64Array(COMPONENTS * space.nodeCount);
  const [{ fixed: isDry }, found] = [constraintsOutsideFluid(space, 1), new Float64Array(3 * COMPONENTS)];
  for (let node = 0; given && node < space.nodeCount; node++) {
    if (isDry[node]) continue;
    given(space.nodes[2 * node], space.nodes[2 * node + 1], found);
    values.set(found.subarray(0, COMPONENTS), COMPONENTS * node);
  }
  return { t: 0, since: given ? -Infinity : 0, solution: { space, values, unknowns: 0, residual: 0 } };
}

/**
 * The state on the step's space. The Stokes projection then makes both levels satisfy the new continuity equation.
 * Without it, the pressure would have to do that within one step, and would spike like 1/dt.
 */
function* adapt(
  state: FlowState,
  { at, discretisation, dt, change }: StepProblem,
  context: SolveContext,
): Task<FlowState> {
  if (!change) return state;
  const { timings } = context;
  const { space } = discretisation;
  const { solution, before } = state;
  const { move } = change;
  const old = before ? [solution.values, before.values] : [solution.values];
  let levels = timed(timings, "mesh", () => carryLevels(solution.space, old, space, move?.origin));
  if (move) levels.forEach((level, k) => sealWall(space, level, move.velocities[k]));
  if (change.projection) {
    const problem = at(state.t);
    const { pressure } = cellWeights(problem, space, levels[0], {
      t: state.t,
      age: state.t - state.since,
      dt,
    });
    const stokes = flowEquations(
      { ...problem, density: 0, load: undefined },
      { ...discretisation, shares: pressure },
    );
    // A wall that has jumped to a new place stops the fluid there. One that moves is met by fluid that follows it.
    const { fixed, values } = stokes.constraints;
    for (const level of move ? [] : levels)
      for (let i = 0; i < level.length; i++) if (fixed[i] && values[i] === 0) level[i] = 0;
    // A residual-based term lets next to nothing seep, whatever the pressure is.
    for (const level of stokes.consistency.length > 0 ? levels : [])
      for (let i = PRESSURE; i < level.length; i += COMPONENTS) level[i] = 0;
    const projection = stokesProjection(stokes, levels, { ...context, timings: {} });
    levels = yield* timedTask(timings, "projection", projection);
  }
  return {
    t: state.t,
    since: state.since,
    solution: { ...solution, space, values: levels[0] },
    before: before && { t: before.t, values: levels[1] },
  };
}

export class FlowStepper {
  private readonly factors = new KeptFactors();

  /** The state at the later time t. The old one is left as it is. */
  *advance(old: FlowState, step: StepProblem, t: number, context: SolveContext): Task<SolvedFlow> {
    if (old.t > 0) return yield* this.step(yield* adapt(old, step, context), step, t, context);
    const [first, ...others] = FIRST_PIECES.map((share) => share * t);
    // A given flow is projected, and fully stabilised at once.
    const isAged = old.since < 0;
    const change = isAged || step.change ? { projection: isAged } : undefined;
    let state = yield* adapt(old, { ...step, change }, context);
    if (!isAged) state = yield* this.jolt(state, step, JOLT * t, context);
    // BDF2 never looks back across the start.
    state = { ...(yield* this.step(state, step, first, context)), before: undefined };
    for (const piece of others) state = yield* this.step(state, step, piece, context);
    return yield* this.step(state, step, t, context);
  }

  /**
   * A start from rest with the inflow on takes a huge pressure. What the stabilisation let seep under it would return
   * like 1/t, so it is weakened as far as the system allows.
   */
  private *jolt(old: FlowState, step: StepProblem, t: number, context: SolveContext): Task<FlowState> {
    let next: SolvedFlow;
    try {
      next = yield* this.step({ ...old, since: t * (1 - JOLT_AGE) }, step, t, context);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      next = yield* this.step({ ...old, since: 0 }, step, t, context);
    }
    return { t, since: 0, solution: next.solution, leak: startingLeak(next.problem, next.solved) };
  }

  private *step(old: FlowState, step: StepProblem, t: number, context: SolveContext): Task<SolvedFlow> {
    const leaps = old.before && t - old.t > MOST_GROWTH * (old.t - old.before.t);
    const differences = differencesAt(t, leaps ? { ...old, before: undefined } : old);
    const { predicted } = differences;
    const problem = step.at(t);
    const equations = timed(context.timings, "assembly", () => {
      const { pressure, upwind } = cellWeights(problem, step.discretisation.space, predicted, {
        t,
        age: t - old.since,
        dt: step.dt,
      });
      const discretisation = { ...step.discretisation, shares: pressure };
      return stepEquations(problem, discretisation, differences, step.upwind ? upwind : undefined);
    });
    const solved = yield* this.factors.solve(
      equations,
      predicted,
      step.precision,
      context,
      leakAt(t, old.leak),
    );
    const before = { t: old.t, values: old.solution.values };
    return {
      t,
      since: old.since,
      leak: old.leak,
      solution: solved.solution,
      before,
      solved,
      problem,
      predicted,
    };
  }
}
