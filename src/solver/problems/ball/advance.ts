/** Moves the ball on in time, with shorter steps where a step fails. */
import type { SolveContext, Solved } from "../../driver/solved.ts";
import type { Point } from "../../point.ts";
import { zeroSolution } from "../../solution.ts";
import { type Task, timed } from "../../task.ts";
import { narrowestGap } from "./measures.ts";
import { type BallProblem, LEAST_GAP, WALL_NAMES } from "./problem.ts";
import { solveStep, type StepSettings } from "./timeStep.ts";
import { type BallState, carryOver, correctDisplacement } from "./transfer.ts";

/** Why a step could not be taken. */
interface StepFailure {
  reason: string;
  places?: Point[];
  /** A shorter step would not help. */
  final?: boolean;
}

export interface SolvedState extends BallState {
  solved: Solved;
  /** Whether it took more than one step. */
  split?: boolean;
}

const MOST_HALVINGS = 4;
/** The solid may miss the place that the mesh was cut for by this much, in units of H. */
const MOST_SLIP = 1 / 2;

const FAILURES = {
  diverged:
    "Newton's method does not converge, even with shorter steps. Try a smaller dt, a stiffer ball or more stabilisation.",
  folded:
    "the solid is crushed. A St Venant-Kirchhoff material cannot resist strong compression; try a stiffer ball.",
  lost: "the mesh can no longer follow the ball. Try a smaller H, or a larger or stiffer ball.",
};

export function stateAtRest({ mesh }: BallProblem): BallState {
  return { t: 0, solution: zeroSolution(mesh), displacement: new Float64Array(2 * mesh.vertexCount) };
}

function* step(
  problem: BallProblem,
  settings: StepSettings,
  old: BallState,
  t: number,
  context: SolveContext,
): Task<SolvedState | StepFailure> {
  const { timings } = context;
  const dt = t - old.t;
  const H = problem.grid.xs[2] - problem.grid.xs[0];
  const carried = timed(timings, "mesh", () => carryOver(problem, old, dt));
  if (!carried?.mesh.fluid.includes(0)) return { reason: FAILURES.lost };
  const { gap, wall, place } = narrowestGap(carried.mesh, problem.grid);
  if (gap < LEAST_GAP * H) {
    // A leap to the boundary is a step too long, or a level set gone astray.
    if (narrowestGap(old.solution.space.mesh, problem.grid).gap > H) return { reason: FAILURES.lost };
    return { reason: `the ball is about to reach the ${WALL_NAMES[wall]}.`, places: [place], final: true };
  }
  const solved = yield* solveStep(problem, settings, carried, { t, dt }, context);
  if (typeof solved === "string") return { reason: FAILURES[solved] };
  const { solution } = solved;
  const { displacement, slip } = timed(timings, "mesh", () =>
    correctDisplacement(problem, carried, solution.values, dt),
  );
  return slip <= MOST_SLIP * H ? { t, solution, displacement, solved } : { reason: FAILURES.lost };
}

/** The state at time `t`. */
export function* advance(
  problem: BallProblem,
  settings: StepSettings,
  old: BallState,
  t: number,
  context: SolveContext,
  halvings = 0,
): Task<SolvedState | StepFailure> {
  const whole = yield* step(problem, settings, old, t, context);
  if (!("reason" in whole) || whole.final || halvings === MOST_HALVINGS) return whole;
  const half = yield* advance(problem, settings, old, (old.t + t) / 2, context, halvings + 1);
  if ("reason" in half) return half;
  return { ...(yield* advance(problem, settings, half, t, context, halvings + 1)), split: true };
}
