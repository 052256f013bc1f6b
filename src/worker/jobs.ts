/** What a worker can do. A job is a function from plain data to a Task. */
import type { Measures, Result, SolveOptions, SolveProgress } from "../run/result.ts";
import { meshOnly, solveCase } from "../run/solveCase.ts";
import type { Settings } from "../settings/schema.ts";
import { Workspace } from "../solver/fem/workspace.ts";
import type { Task } from "../solver/task.ts";
import { measureCase } from "../studies/measure.ts";
import type { FilmPlan } from "./filmRun.ts";
import { filmSteps } from "./filmSteps.ts";
import { solveAhead } from "./headStart.ts";
import { inOneStep } from "./protocol.ts";
import { caseKey } from "./resultCache.ts";
import { sweepAspect } from "./sweepAspect.ts";

export interface Case {
  settings: Settings;
  options?: SolveOptions;
  film?: FilmPlan;
}

/** Reports the solution as soon as it can be drawn, then returns what is measured on it. */
function* measuresOf(
  solving: Task<Result, SolveProgress>,
  keep: (result: Result) => void,
): Task<Measures, SolveProgress> {
  const result = yield* solving;
  keep(result);
  const { errors, sensitivity, parts, notices } = result;
  return { errors, sensitivity, parts, notices };
}

/** One worker runs one job at a time, so its solves can share a workspace. With a link, it starts on that case. */
export function createJobs(link?: string) {
  const workspace = new Workspace();
  let ahead = link === undefined ? undefined : solveAhead(link, workspace);
  /** The last live result. Its arrays were copied to the page, not transferred. */
  let last: Result | undefined;
  function solve({ settings, options }: Case, pictureFirst = false) {
    // The solve that waits holds the workspace, so it has one chance.
    const waiting = pictureFirst && ahead?.key === caseKey({ settings, options }) ? ahead.rest : undefined;
    ahead = undefined;
    return (
      waiting ??
      solveCase(settings, { ...options, pictureFirst, near: pictureFirst ? last : undefined }, workspace)
    );
  }
  return {
    solve: (wanted: Case) => solve(wanted),
    solvePictureFirst: (wanted: Case) =>
      measuresOf(solve(wanted, true), (result) => (last = result.forces && result)),
    mesh: inOneStep(({ settings, options }: Case) => meshOnly(settings, options?.imported)),
    filmSteps: filmSteps(),
    sweepAspect,
    measureCase,
  };
}

export type Jobs = ReturnType<typeof createJobs>;
