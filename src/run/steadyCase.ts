import { probesOf } from "../scenes/scenes.ts";
import type { Settings } from "../settings/schema.ts";
import { stabilityConstant } from "../solver/analysis/infSup.ts";
import { measureParts } from "../solver/analysis/partMeasures.ts";
import { pressureDifference } from "../solver/analysis/pressureDifference.ts";
import { locateProbes, readProbes } from "../solver/analysis/probes.ts";
import { streamFunction } from "../solver/analysis/streamFunction.ts";
import { discretise } from "../solver/driver/discretisation.ts";
import type { SolveContext, Solved } from "../solver/driver/solved.ts";
import { solveSteady } from "../solver/driver/steadySolve.ts";
import { OBSTACLE } from "../solver/mesh/parts.ts";
import type { Forces, SteadyProblem } from "../solver/problems/flowProblem.ts";
import { type Task, timed, timedTask } from "../solver/task.ts";
import { describe } from "./describe.ts";
import { freeSystem } from "./linearSystem.ts";
import type { Result, SolveOptions } from "./result.ts";
import { warmStart } from "./warmStart.ts";

/** As a share of the drag: below the solver's tolerance. */
const LEAST_LIFT = 1e-10;

export function obstacleForces(
  solved: Solved,
  { unitForce, probeHeight }: NonNullable<SteadyProblem["obstacle"]>,
): Forces {
  const [drag, lift] = measureParts(solved, OBSTACLE)[OBSTACLE].force.map((force) => force / unitForce);
  // A symmetric flow leaves a lift of rounding errors, whose digits mean nothing.
  const isNoise = Math.abs(lift) < LEAST_LIFT * Math.abs(drag);
  return {
    drag,
    lift: isNoise ? 0 : lift,
    pressureDifference: pressureDifference(solved.solution, probeHeight),
  };
}

/** The stability constants belong to the Stokes part of the operator, whatever the Reynolds number. */
function* addStability(
  result: Result,
  stokes: Solved,
  { infSup, infSupL2 = infSup }: SolveOptions,
): Task<void> {
  if (infSup) Object.assign(result, yield* stabilityConstant(stokes, "triple"));
  if (!infSupL2) return;
  ({ infSup: result.infSupL2, worstMode: result.worstModeL2 } = yield* stabilityConstant(
    stokes,
    "classical",
  ));
}

/** All that a picture needs. `measure` adds the rest. */
export function* steadyCase(
  problem: SteadyProblem,
  settings: Settings,
  options: SolveOptions,
  context: SolveContext,
): Task<{ result: Result; solved: Solved }> {
  const { timings, workspace } = context;
  const { obstacle } = problem;
  const discretisation = timed(timings, "mesh", () => discretise(problem, settings));
  const probes = locateProbes(discretisation.space, probesOf(settings, options.probes));
  const start = warmStart(problem, discretisation, settings, options.near);
  const solved = yield* solveSteady(problem, discretisation, context, start);
  const result = describe(settings, solved.solution, timings, [
    ...(problem.notices ?? []),
    ...discretisation.notices,
  ]);
  if (probes.length > 0) result.probes = readProbes(solved.solution, probes);
  if (options.system) result.system = freeSystem(solved);
  if (options.infSup || options.infSupL2) {
    const stokes =
      problem.density > 0 ? yield* solveSteady({ ...problem, density: 0 }, discretisation, context) : solved;
    yield* timedTask(timings, "infSup", addStability(result, stokes, options));
  }
  if (obstacle) result.forces = timed(timings, "forces", () => obstacleForces(solved, obstacle));
  if (problem.streamlines)
    result.streamFunction = yield* timedTask(
      timings,
      "streamlines",
      streamFunction(solved.solution, workspace),
    );
  return { result, solved };
}
