/** The ball's side of `TimeStepper`. */
import type { Settings } from "../settings/schema.ts";
import { solutionNorms } from "../solver/analysis/errors.ts";
import { requireApplicable } from "../solver/driver/discretisation.ts";
import type { SolveContext } from "../solver/driver/solved.ts";
import { advance, stateAtRest } from "../solver/problems/ball/advance.ts";
import { solidShape } from "../solver/problems/ball/measures.ts";
import type { BallProblem } from "../solver/problems/ball/problem.ts";
import type { BallState } from "../solver/problems/ball/transfer.ts";
import { type Task, timed, type Timings } from "../solver/task.ts";
import { describe } from "./describe.ts";
import type { BallStep } from "./result.ts";
import { type Stepped, type Stopped, stoppedAt } from "./runState.ts";

const LOCKING_RATIO = 100;
const LOCKING = {
  message: `With λ above ${LOCKING_RATIO} μ, linear elements make the ball too stiff and the pressure rough.`,
};

function measure({ t, solution }: BallState): BallStep {
  const { velocityH1, velocityL2, pressureL2 } = solutionNorms(solution);
  const norms = { velocityGradientNorm: velocityH1, velocityNorm: velocityL2, pressureNorm: pressureL2 };
  return { t, ...norms, ...solidShape(solution.space) };
}

function stepped({ t, solution, displacement }: BallState, settings: Settings, timings: Timings): Stepped {
  const state = { kind: "ball", settings, t, solution, displacement } as const;
  const notices = settings.lame > LOCKING_RATIO * settings.shear ? [LOCKING] : [];
  const steps = [timed(timings, "norms", () => measure(state))];
  return { state, frame: { ...describe(settings, solution, timings, notices), displacement, steps } };
}

export function startBall(problem: BallProblem, settings: Settings, timings: Timings): Stepped {
  requireApplicable(problem.mesh, { ...settings, degree: 1 });
  return stepped(stateAtRest(problem), settings, timings);
}

export function* stepBall(
  problem: BallProblem,
  settings: Settings,
  old: BallState,
  t: number,
  context: SolveContext,
): Task<Stepped | Stopped> {
  const next = yield* advance(problem, settings, old, t, context);
  if ("reason" in next) return stoppedAt(old.t, next.reason, next.places);
  return { ...stepped(next, settings, context.timings), solved: next.solved, split: next.split };
}
