/** What is found out about a steady solution once its picture can be drawn. */
import { SCENES } from "../scenes/scenes.ts";
import { errorNorms } from "../solver/analysis/errors.ts";
import { measureParts } from "../solver/analysis/partMeasures.ts";
import { sensitivity } from "../solver/analysis/sensitivity.ts";
import type { Solved } from "../solver/driver/solved.ts";
import { isStabilised } from "../solver/methods/methods.ts";
import type { SteadyProblem } from "../solver/problems/flowProblem.ts";
import { type Task, timed, timedTask, type Timings } from "../solver/task.ts";
import type { Measures, Result, SolveOptions } from "./result.ts";
import { resolutionNotices } from "./resolutionNotices.ts";
import { seepageNotices, sensitivityNotices } from "./sensitivityNotice.ts";

export function* measure(
  result: Result,
  { problem, solved }: { problem: SteadyProblem; solved: Solved },
  options: SolveOptions,
  timings: Timings,
): Task<Measures> {
  const { settings, solution, notices } = result;
  const exact = SCENES[settings.scene].exact?.(settings);
  const measures: Measures = { notices };
  if (exact && options.errors !== false)
    measures.errors = timed(timings, "errors", () => errorNorms(solution, exact));
  if (options.measures === false) return measures;
  measures.parts = timed(timings, "parts", () => measureParts(solved));
  if (problem.untried && !exact)
    measures.notices = [...resolutionNotices(problem, solution, measures.parts), ...notices];
  if (!isStabilised(settings)) return measures;
  const { pressure, velocity } = yield* timedTask(timings, "sensitivity", sensitivity(solved));
  measures.sensitivity = pressure;
  // Where the exact solution is known, the errors say more.
  if (exact) return measures;
  const doubts = sensitivityNotices(pressure, result);
  if (problem.untried && doubts.length === 0) doubts.push(...seepageNotices(velocity, result));
  measures.notices = [...doubts, ...measures.notices];
  return measures;
}
