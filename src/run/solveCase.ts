/** From settings to a result: the one entry to the solver, for workers, the command and the library. */
import type { Problem } from "../scenes/scene.ts";
import { SCENES } from "../scenes/scenes.ts";
import type { Settings } from "../settings/schema.ts";
import { errorNorms } from "../solver/analysis/errors.ts";
import { InputError } from "../solver/inputError.ts";
import type { ImportedMesh } from "../solver/mesh/importedMesh.ts";
import { zeroSolution } from "../solver/solution.ts";
import { type Task, timed, type Timings } from "../solver/task.ts";
import { ballCase } from "./ballCase.ts";
import { describe, withTotal } from "./describe.ts";
import { requireWithinLimits } from "./limits.ts";
import { navierStokesCase } from "./navierStokesCase.ts";
import type { Result, SolveOptions, SolveProgress } from "./result.ts";
import { stokesCase } from "./stokesCase.ts";

function problemFor(settings: Settings, imported: ImportedMesh | undefined, timings: Timings) {
  requireWithinLimits(settings, imported);
  return timed(timings, "mesh", () => SCENES[settings.scene].problem(settings, imported));
}

function solveProblem(
  problem: Problem,
  settings: Settings,
  options: SolveOptions,
  timings: Timings,
): Task<Result, SolveProgress> {
  switch (problem.kind) {
    case "stokes":
      return stokesCase(problem, settings, options, timings);
    case "navier-stokes":
      return navierStokesCase(problem, settings, options, timings);
    case "ball":
      if (options.infSup)
        throw new InputError("The stability constant is for steady scenes, and the ball moves.");
      if (options.system)
        throw new InputError("The ball has no single linear system to export. Choose another format.");
      return ballCase(problem, settings, timings);
  }
}

function withSceneStatistics(result: Result, imported?: ImportedMesh): Result {
  const mesh = imported && SCENES[result.settings.scene].statistics?.(imported);
  return mesh ? { ...result, mesh } : result;
}

/** Throws an InputError for settings that cannot be solved. Run one at a time per thread: solves share memory. */
export function* solveCase(settings: Settings, options: SolveOptions = {}): Task<Result, SolveProgress> {
  const timings: Timings = {};
  const problem = problemFor(settings, options.imported, timings);
  const result = withSceneStatistics(
    yield* solveProblem(problem, settings, options, timings),
    options.imported,
  );
  result.timings = withTotal(timings);
  return options.errors === false ? result : addErrors(result);
}

/** The result with its error norms, where the exact solution is known. */
export function addErrors(result: Result): Result {
  const exact = SCENES[result.settings.scene].exact?.(result.settings);
  if (!exact) return result;
  const timings = { ...result.timings };
  const errors = timed(timings, "errors", () => errorNorms(result.solution, exact));
  return { ...result, errors, timings: withTotal(timings) };
}

/** The mesh of a case, with no solve: all values are zero. */
export function meshOnly(settings: Settings, imported?: ImportedMesh): Result {
  const timings: Timings = {};
  const solution = zeroSolution(problemFor(settings, imported, timings).mesh);
  return {
    ...withSceneStatistics(describe(settings, solution, timings, []), imported),
    timings: withTotal(timings),
  };
}
