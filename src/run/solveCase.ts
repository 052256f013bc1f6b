/** From settings to a result: the one entry to the solver, for workers, the command and the library. */
import { isFilm, SCENES } from "../scenes/scenes.ts";
import type { Settings } from "../settings/schema.ts";
import { inOwnWorkspace, type Workspace } from "../solver/fem/workspace.ts";
import type { ImportedMesh } from "../solver/mesh/importedMesh.ts";
import { zeroSolution } from "../solver/solution.ts";
import { type Task, type Timings } from "../solver/task.ts";
import { describe, withTotal } from "./describe.ts";
import { requireWithinLimits } from "./limits.ts";
import { measure } from "./measures.ts";
import { problemFor } from "./problemFor.ts";
import type { Result, SolveOptions, SolveProgress } from "./result.ts";
import { steadyCase } from "./steadyCase.ts";
import { timeCase } from "./timeCase.ts";

function completed(result: Result, timings: Timings, imported?: ImportedMesh): Result {
  const mesh = imported && SCENES[result.settings.scene].statistics?.(imported);
  return { ...result, mesh: mesh ?? result.mesh, timings: withTotal(timings) };
}

/**
 * Throws an InputError for settings that cannot be solved. A caller that solves one case after another may keep a
 * `workspace` for them. No other solve may use it meanwhile.
 */
export function* solveCase(
  settings: Settings,
  options: SolveOptions = {},
  workspace?: Workspace,
): Task<Result, SolveProgress> {
  if (!workspace) return yield* inOwnWorkspace((own) => solveCase(settings, options, own));
  if (isFilm(settings)) return yield* timeCase(settings, options, workspace);
  const timings: Timings = {};
  const problem = problemFor(settings, options.imported, timings);
  if (problem.kind === "ball") throw new Error("The ball has no steady state.");
  const steady = yield* steadyCase(problem, settings, options, { workspace, timings });
  const result = completed(steady.result, timings, options.imported);
  if (options.pictureFirst) yield { stage: "Measuring", fraction: 1, solved: result };
  return {
    ...result,
    ...(yield* measure(result, { problem, solved: steady.solved }, options, timings)),
    timings: withTotal(timings),
  };
}

/** The mesh of a case, with no solve: all values are zero. */
export function meshOnly(settings: Settings, imported?: ImportedMesh): Result {
  const timings: Timings = {};
  requireWithinLimits(settings, imported);
  const mesh =
    SCENES[settings.scene].mesh?.(settings, imported) ?? problemFor(settings, imported, timings).mesh;
  const solution = zeroSolution(mesh);
  return completed(describe(settings, solution, timings, []), timings, imported);
}
