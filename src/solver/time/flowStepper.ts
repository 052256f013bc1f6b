/** Moves a flow on in time. It knows neither the scene nor the method. */
import type { Discretisation } from "../driver/discretisation.ts";
import { flowEquations } from "../driver/equations.ts";
import { stokesProjection } from "../driver/linearSolve.ts";
import type { SolveContext, Solved } from "../driver/solved.ts";
import { interpolate } from "../driver/steadySolve.ts";
import type { Space } from "../fem/space.ts";
import type { FlowProblem } from "../problems/flowProblem.ts";
import type { VectorFunction } from "../solution.ts";
import { type Task, timed, timedTask } from "../task.ts";
import { carryLevels, type Origin, sealWall } from "./carry.ts";
import { differencesAt, type FlowState } from "./history.ts";
import { KeptFactors } from "./keptFactors.ts";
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
  /** Solve to rounding level, and not only far below the error of the step. */
  exactly?: boolean;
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
/** BDF2 is stable while no step is over 1 + √2 times as long as the one before. */
const MOST_GROWTH = 2.4;

export function initialState(space: Space, velocity: VectorFunction = () => {}): FlowState {
  return { t: 0, solution: { space, values: interpolate(space, velocity), unknowns: 0, residual: 0 } };
}

/**
 * The state on the step's space. The Stokes projection then makes both levels satisfy the new continuity equation.
 * Without it, the pressure would have to do that within one step, and would spike like 1/dt.
 */
function* adapt(
  state: FlowState,
  { at, discretisation, change }: StepProblem,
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
    const { pressure } = cellWeights(problem, space, levels[0], state.t);
    const stokes = flowEquations(
      { ...problem, density: 0, load: undefined },
      { ...discretisation, shares: pressure },
    );
    // A wall that has jumped to a new place stops the fluid there. One that moves is met by fluid that follows it.
    const { fixed, values } = stokes.constraints;
    for (const level of move ? [] : levels)
      for (let i = 0; i < level.length; i++) if (fixed[i] && values[i] === 0) level[i] = 0;
    const projection = stokesProjection(stokes, levels, { ...context, timings: {} });
    levels = yield* timedTask(timings, "projection", projection);
  }
  return {
    t: state.t,
    solution: { ...solution, space, values: levels[0] },
    before: before && { t: before.t, values: levels[1] },
  };
}

export class FlowStepper {
  private readonly factors = new KeptFactors();

  /** The state at the later time t. The old one is left as it is. */
  *advance(old: FlowState, step: StepProblem, t: number, context: SolveContext): Task<SolvedFlow> {
    if (old.t > 0) return yield* this.step(yield* adapt(old, step, context), step, t, context);
    // A start from rest with the inflow on is a jolt. It stays in the first piece, which BDF2 never looks back across.
    let state = yield* adapt(old, { ...step, change: step.change && { projection: false } }, context);
    for (const share of FIRST_PIECES) {
      state = yield* this.step(state, step, share * t, context);
      if (share === FIRST_PIECES[0]) state.before = undefined;
    }
    return yield* this.step(state, step, t, context);
  }

  private *step(old: FlowState, step: StepProblem, t: number, context: SolveContext): Task<SolvedFlow> {
    const leaps = old.before && t - old.t > MOST_GROWTH * (old.t - old.before.t);
    const differences = differencesAt(t, leaps ? { ...old, before: undefined } : old);
    const { predicted } = differences;
    const problem = step.at(t);
    const equations = timed(context.timings, "assembly", () => {
      const { pressure, upwind } = cellWeights(problem, step.discretisation.space, predicted, t);
      const discretisation = { ...step.discretisation, shares: pressure };
      return stepEquations(problem, discretisation, differences, step.upwind ? upwind : undefined);
    });
    const solved = yield* this.factors.solve(equations, predicted, step.exactly ?? false, context);
    const before = { t: old.t, values: old.solution.values };
    return { t, solution: solved.solution, before, solved, problem, predicted };
  }
}
