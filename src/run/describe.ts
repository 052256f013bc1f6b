/** The steps that every kind of problem takes before and after its solver. */
import type { Settings } from "../settings/schema.ts";
import { curvedSpace } from "../solver/fem/curvedCells.ts";
import type { Space } from "../solver/fem/space.ts";
import type { Notice } from "../solver/inputError.ts";
import { cellCentre } from "../solver/mesh/mesh.ts";
import { meshStatistics, worstFluidCell } from "../solver/mesh/quality.ts";
import type { SteadyFlow } from "../solver/problems/steadyFlow.ts";
import type { Solution } from "../solver/solution.ts";
import { timed, type Timings } from "../solver/task.ts";
import type { Result } from "./result.ts";

export function spaceFor(
  { mesh, curve, notices = [] }: SteadyFlow,
  degree: number,
): { space: Space; notices: Notice[] } {
  const { space, limited } = curvedSpace(mesh, degree, curve);
  if (limited.length === 0) return { space, notices };
  const cells = limited.length === 1 ? "1 sliver is" : `${limited.length} slivers are`;
  const message = `${cells} curved less than the boundary, which would fold ${limited.length === 1 ? "it" : "them"}.`;
  return { space, notices: [...notices, { message, places: limited.map((cell) => cellCentre(mesh, cell)) }] };
}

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
