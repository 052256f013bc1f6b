/** A whole run, from t = 0 to `end`. */
import { SCENES } from "../scenes/scenes.ts";
import type { Settings } from "../settings/schema.ts";
import { stepCount } from "../settings/stepCount.ts";
import { errorNorms } from "../solver/analysis/errors.ts";
import { sheddingOf } from "../solver/analysis/shedding.ts";
import type { Workspace } from "../solver/fem/workspace.ts";
import { InputError, type Notice } from "../solver/inputError.ts";
import { mapReports, type Task, timed, type Timings } from "../solver/task.ts";
import { withTotal } from "./describe.ts";
import type { Result, SolveOptions, SolveProgress, Step } from "./result.ts";
import { tidyTime, TimeStepper } from "./timeStepper.ts";

const MAX_STEPS = 100_000;

function requirePossible(count: number, { infSup, infSupL2, system }: SolveOptions): void {
  if (infSup || infSupL2)
    throw new InputError("The stability constant is for steady scenes, and this one moves.");
  if (system)
    throw new InputError("A run in time has no single linear system to export. Choose another format.");
  if (count <= MAX_STEPS) return;
  throw new InputError(
    `This would take ${count} time steps, and the limit is ${MAX_STEPS}. Use a larger dt or an earlier end.`,
  );
}

/**
 * Yields a frame for time zero and for each step, whose `steps` holds its own only. The result is the last
 * frame with all steps. A run that cannot go on ends early, with a notice that says why.
 */
export function* timeCase(
  settings: Settings,
  options: SolveOptions,
  workspace: Workspace,
): Task<Result, SolveProgress> {
  const stepper = new TimeStepper(options, workspace);
  let last = stepper.start(settings);
  const count = stepCount(settings);
  requirePossible(count, options);
  const steps: Step[] = [];
  const timings: Timings = {};
  const ending: Notice[] = [];
  let splitSteps = 0;
  const progress = () => ({ stage: "Stepping in time", fraction: steps.length / count });

  for (let n = 1; ; n++) {
    const { frame } = last;
    for (const [stage, time] of Object.entries(frame.timings)) timings[stage] = (timings[stage] ?? 0) + time;
    yield { ...progress(), frame: structuredClone({ ...frame, timings: withTotal(timings) }) };
    if (n > count) break;
    const t = n === count ? settings.end : tidyTime(n * settings.dt);
    const next = yield* mapReports(
      stepper.step(last.state, settings, t, n === count ? "full" : "figures"),
      progress,
    );
    if ("stop" in next) {
      ending.push(next.stop);
      break;
    }
    last = next;
    if (next.split) splitSteps++;
    steps.push(...(next.frame.steps ?? []));
  }
  if (splitSteps > 0)
    ending.push({ message: `${splitSteps} of ${steps.length} steps had to be taken in shorter pieces.` });
  yield* mapReports(stepper.addStreamlines(last, timings), progress);
  const { frame, state } = last;
  const exact = SCENES[settings.scene].exact?.(settings, state.t);
  // Where the exact solution is known, the errors say more.
  if (!exact && options.measures !== false)
    ending.push(...(yield* mapReports(stepper.doubts(last, timings), progress)));
  return {
    ...frame,
    steps,
    errors:
      exact && options.errors !== false
        ? timed(timings, "errors", () => errorNorms(frame.solution, exact))
        : undefined,
    shedding: frame.passingTime === undefined ? undefined : sheddingOf(steps, frame.passingTime),
    notices: [...ending, ...frame.notices],
    timings: withTotal(timings),
  };
}
