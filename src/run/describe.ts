/** What the result of every kind of problem holds besides its solution. */
import type { Settings } from "../settings/schema.ts";
import type { Notice } from "../solver/inputError.ts";
import { meshStatistics, worstFluidCell } from "../solver/mesh/quality.ts";
import type { Solution } from "../solver/solution.ts";
import { timed, type Timings } from "../solver/task.ts";
import type { Result } from "./result.ts";

export function describe(
  settings: Settings,
  solution: Solution,
  timings: Timings,
  notices: Notice[],
): Result {
  const { mesh } = solution.space;
  const quality = timed(timings, "mesh", () => ({ mesh: meshStatistics(mesh), worst: worstFluidCell(mesh) }));
  return { settings, solution, ...quality, timings, notices };
}

/** Brings `total` up to date. */
export function withTotal(timings: Timings): Timings {
  const stages = Object.entries(timings).filter(([stage]) => stage !== "total");
  return { ...Object.fromEntries(stages), total: stages.reduce((sum, [, time]) => sum + time, 0) };
}
