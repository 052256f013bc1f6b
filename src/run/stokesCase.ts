import type { Settings } from "../settings/schema.ts";
import { stabilityConstant } from "../solver/analysis/infSup.ts";
import type { SteadyFlow } from "../solver/problems/steadyFlow.ts";
import { solveStokes } from "../solver/problems/stokes.ts";
import { type Task, timed, timedTask, type Timings } from "../solver/task.ts";
import { describe } from "./describe.ts";
import { freeSystem } from "./linearSystem.ts";
import type { Result, SolveOptions } from "./result.ts";
import { spaceFor } from "./spaceFor.ts";

export function* stokesCase(
  problem: SteadyFlow,
  settings: Settings,
  options: SolveOptions,
  timings: Timings,
): Task<Result> {
  const { space, notices } = timed(timings, "mesh", () => spaceFor(problem, settings.degree));
  const solved = yield* solveStokes(space, problem, settings, timings);
  const result = describe(settings, solved.solution, timings, notices);
  if (options.system) result.system = freeSystem(solved);
  if (!options.infSup) return result;
  return {
    ...result,
    ...(yield* timedTask(timings, "infSup", stabilityConstant(solved, problem.viscosity))),
  };
}
