import { InputError } from "../solver/inputError.ts";
import { finish } from "../solver/task.ts";
import { measureCase } from "./measure.ts";
import { type Answers, type PlannedCase, planStudy, reportStudy, sizeProblem } from "./plan.ts";
import type { Chosen, Report, Study } from "./study.ts";
import type { UserWork } from "./userWork.ts";

interface RunOptions {
  work?: UserWork;
  /** What is known already. New answers are added. */
  answers?: Answers;
  /** Called before each case, with all that are left. */
  onCase?(left: readonly PlannedCase[]): void;
}

/** Computes a whole study on this thread. Throws an InputError, before any solve, if it passes the size limit. */
export function runStudy(
  study: Study,
  chosen: Chosen,
  { work, answers = new Map(), onCase }: RunOptions = {},
): Report {
  const cases = planStudy(study, chosen, work).filter(({ key }) => !answers.has(key));
  const problem = sizeProblem(cases);
  if (problem) throw new InputError(problem);
  cases.forEach((planned, done) => {
    onCase?.(cases.slice(done));
    try {
      answers.set(planned.key, finish(measureCase(planned)));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      answers.set(planned.key, error.message);
    }
  });
  return reportStudy(study, chosen, answers, work);
}
