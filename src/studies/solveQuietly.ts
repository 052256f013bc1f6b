import type { Result, SolveOptions } from "../run/result.ts";
import { solveCase } from "../run/solveCase.ts";
import type { Workspace } from "../solver/fem/workspace.ts";
import { mapReports, type Task } from "../solver/task.ts";
import type { StudyCase } from "./study.ts";

/** Measures nothing unless asked to. Frames stay behind: nobody looks at them. */
export function solveQuietly(
  { settings, imported }: StudyCase,
  options: SolveOptions = {},
  workspace?: Workspace,
): Task<Result> {
  const task = solveCase(settings, { errors: false, measures: false, imported, ...options }, workspace);
  return mapReports(task, ({ stage, fraction }) => ({ stage, fraction }));
}
