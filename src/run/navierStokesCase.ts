import type { Settings } from "../settings/schema.ts";
import { obstacleForce, pressureDifference } from "../solver/analysis/forces.ts";
import { stabilityConstant } from "../solver/analysis/infSup.ts";
import { streamFunction } from "../solver/analysis/streamFunction.ts";
import type { NavierStokesProblem } from "../solver/problems/navierStokes/problem.ts";
import { solveNavierStokes } from "../solver/problems/navierStokes/steadySolve.ts";
import { solveStokes } from "../solver/problems/stokes.ts";
import { type Task, timed, timedTask, type Timings } from "../solver/task.ts";
import { describe } from "./describe.ts";
import { freeSystem } from "./linearSystem.ts";
import type { Result, SolveOptions } from "./result.ts";
import { spaceFor } from "./spaceFor.ts";
import { stokesCase } from "./stokesCase.ts";

/** As a share of the drag: below the solver's tolerance. */
const LEAST_LIFT = 1e-10;

/** The stability constant belongs to the Stokes part of the operator, whatever the Reynolds number. */
function* flowResult(
  problem: NavierStokesProblem,
  settings: Settings,
  options: SolveOptions,
  timings: Timings,
): Task<Result> {
  if (problem.density === 0) return yield* stokesCase(problem, settings, options, timings);
  const { space, notices } = timed(timings, "mesh", () => spaceFor(problem, settings.degree));
  const solved = yield* solveNavierStokes(space, problem, settings, timings);
  const result = describe(settings, solved.solution, timings, notices);
  if (options.system) result.system = freeSystem(solved.linearised());
  if (!options.infSup) return result;
  const stokes = yield* solveStokes(space, problem, settings, timings);
  const stability = yield* timedTask(timings, "infSup", stabilityConstant(stokes, problem.viscosity));
  return { ...result, ...stability };
}

export function* navierStokesCase(
  problem: NavierStokesProblem,
  settings: Settings,
  options: SolveOptions,
  timings: Timings,
): Task<Result> {
  const result = yield* flowResult(problem, settings, options, timings);
  const { solution } = result;
  const forces = timed(timings, "forces", () => {
    const [drag, lift] = obstacleForce(solution, problem).map((force) => force / problem.unitForce);
    // A symmetric flow leaves a lift of rounding errors, whose digits mean nothing.
    const isNoise = Math.abs(lift) < LEAST_LIFT * Math.abs(drag);
    return {
      drag,
      lift: isNoise ? 0 : lift,
      pressureDifference: pressureDifference(solution, problem.probeHeight),
    };
  });
  return {
    ...result,
    forces,
    streamFunction: yield* timedTask(timings, "streamlines", streamFunction(solution)),
  };
}
