/** What a worker can do. A job is a function from plain data to a Task. */
import { readProjectOrMesh } from "../io/projectOrMesh.ts";
import type { Result, SolveOptions, SolveProgress } from "../run/result.ts";
import { addErrors, meshOnly, solveCase } from "../run/solveCase.ts";
import type { Settings } from "../settings/schema.ts";
import type { Progress, Task } from "../solver/task.ts";
import { measureCase } from "../studies/measure.ts";
import { takeSolvedAhead } from "./headStart.ts";
import { sweepAspect } from "./sweepAspect.ts";

export interface Case {
  settings: Settings;
  options?: SolveOptions;
}

interface PictureFirst extends SolveProgress {
  /** The result without its error norms. */
  solved?: Result;
}

/** Reports the solution as soon as it can be drawn, then returns its error norms. */
function* solvePictureFirst(wanted: Case): Task<Result["errors"], PictureFirst> {
  const solved =
    takeSolvedAhead(wanted) ?? (yield* solveCase(wanted.settings, { ...wanted.options, errors: false }));
  yield { stage: "Measuring errors", fraction: 1, solved };
  return addErrors(solved).errors;
}

/** A plain function as a job. */
const inOneStep = <Input, Output>(work: (input: Input) => Output) =>
  function* (input: Input): Task<Output, Progress> {
    yield { stage: "Starting", fraction: 0 };
    return work(input);
  };

export const JOBS = {
  solve: ({ settings, options }: Case) => solveCase(settings, options),
  solvePictureFirst,
  mesh: inOneStep(({ settings, options }: Case) => meshOnly(settings, options?.imported)),
  readFile: inOneStep(readProjectOrMesh),
  sweepAspect,
  measureCase,
};
