import { stepCount } from "../scenes/ball.ts";
import type { Settings } from "../settings/schema.ts";
import { solutionNorms } from "../solver/analysis/errors.ts";
import { measureParts } from "../solver/analysis/partMeasures.ts";
import { requireApplicable } from "../solver/driver/discretisation.ts";
import type { SolveContext, Solved } from "../solver/driver/solved.ts";
import type { Notice } from "../solver/inputError.ts";
import { advance, stateAtRest } from "../solver/problems/ball/advance.ts";
import { solidShape } from "../solver/problems/ball/measures.ts";
import type { BallProblem } from "../solver/problems/ball/problem.ts";
import type { BallState } from "../solver/problems/ball/transfer.ts";
import { mapReports, type Task, timed } from "../solver/task.ts";
import { describe, withTotal } from "./describe.ts";
import type { Result, SolveProgress, Step } from "./result.ts";

const LOCKING_RATIO = 100;

function measure({ t, solution }: BallState): Step {
  const { velocityH1, velocityL2, pressureL2 } = solutionNorms(solution);
  const norms = { velocityGradientNorm: velocityH1, velocityNorm: velocityL2, pressureNorm: pressureL2 };
  return { t, ...norms, ...solidShape(solution.space) };
}

/**
 * Yields a frame for time zero and for each step, whose `steps` holds its own only. The result is the last
 * frame with all steps. A run that cannot go on ends early, with a notice that says why.
 */
export function* ballCase(
  problem: BallProblem,
  settings: Settings,
  context: SolveContext,
): Task<Result, SolveProgress> {
  const { timings } = context;
  requireApplicable(problem.mesh, { ...settings, degree: 1 });
  const count = stepCount(settings);
  const steps: Step[] = [];
  const notices: Notice[] = [];
  let state = stateAtRest(problem);
  let solved: Solved | undefined;
  let splitSteps = 0;

  function resultWith(steps: Step[], notices: Notice[]): Result {
    const result = describe(settings, state.solution, timings, notices);
    return { ...result, timings: withTotal(timings), displacement: state.displacement, steps };
  }
  const progress = () => ({ stage: "Stepping in time", fraction: steps.length / count });
  const frameFor = (step: Step) => ({ ...progress(), frame: structuredClone(resultWith([step], [])) });

  yield frameFor(measure(state));
  for (let n = 1; n <= count; n++) {
    // Rounding gives 0.3 for 3 × 0.1.
    const t = n === count ? settings.end : Number((n * settings.dt).toPrecision(12));
    const next = yield* mapReports(advance(problem, settings, state, t, context), progress);
    if ("reason" in next) {
      notices.push({ message: `Stopped at t = ${state.t}: ${next.reason}`, places: next.places });
      break;
    }
    state = next;
    solved = next.solved;
    if (next.split) splitSteps++;
    steps.push(timed(timings, "norms", () => measure(state)));
    yield frameFor(steps[n - 1]);
  }
  if (splitSteps > 0) {
    notices.push({ message: `${splitSteps} of ${steps.length} steps had to be taken in shorter pieces.` });
  }
  if (settings.lame > LOCKING_RATIO * settings.shear) {
    notices.push({
      message: `With λ above ${LOCKING_RATIO} μ, linear elements make the ball too stiff and the pressure rough.`,
    });
  }
  return { ...resultWith(steps, notices), parts: solved && measureParts(solved) };
}
