/** What is found out about a steady solution once its picture can be drawn. */
import { SCENES } from "../scenes/scenes.ts";
import { errorNorms } from "../solver/analysis/errors.ts";
import { measureParts } from "../solver/analysis/partMeasures.ts";
import { sensitivity } from "../solver/analysis/sensitivity.ts";
import type { Solved } from "../solver/driver/solved.ts";
import { isStabilised } from "../solver/methods/methods.ts";
import { type Task, timed, timedTask, type Timings } from "../solver/task.ts";
import type { Measures, Result, SolveOptions } from "./result.ts";
import { sensitivityNotices } from "./sensitivityNotice.ts";

export function* measure(
  result: Result,
  solved: Solved,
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
  if (!isStabilised(settings)) return measures;
  measures.sensitivity = yield* timedTask(timings, "sensitivity", sensitivity(solved));
  // Where the exact solution is known, the errors say more.
  if (!exact) measures.notices = [...sensitivityNotices(measures.sensitivity, result), ...notices];
  return measures;
}
