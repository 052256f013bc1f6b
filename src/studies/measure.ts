/** What a study can ask of a case. Each answer is a few numbers, so thousands can be kept. */
import { isBallStep, type SolveOptions } from "../run/result.ts";
import { requireWithinLimits } from "../run/limits.ts";
import { meshOnly, solveCase } from "../run/solveCase.ts";
import { SCENES } from "../scenes/scenes.ts";
import type { Settings } from "../settings/schema.ts";
import { errorNorms, solutionNorms } from "../solver/analysis/errors.ts";
import { ritzProjection } from "../solver/analysis/ritz.ts";
import { discretise } from "../solver/driver/discretisation.ts";
import { inOwnWorkspace } from "../solver/fem/workspace.ts";
import { InputError } from "../solver/inputError.ts";
import { mapReports, type Task } from "../solver/task.ts";
import type { Numbers, Probe, StudyCase } from "./study.ts";

/** Frames stay behind: nobody looks at them. */
function solve(settings: Settings, options: SolveOptions = {}) {
  const task = solveCase(settings, { errors: false, measures: false, ...options });
  return mapReports(task, ({ stage, fraction }) => ({ stage, fraction }));
}

function exactOf(settings: Settings) {
  const exact = SCENES[settings.scene].exact?.(settings);
  if (!exact) throw new Error(`The scene ${settings.scene} has no exact solution.`);
  return exact;
}

const PROBES: Record<Probe, (settings: Settings) => Task<Numbers>> = {
  *mesh(settings) {
    yield { stage: "Meshing", fraction: 0 };
    return { ...meshOnly(settings).mesh };
  },
  *errors(settings) {
    return { ...errorNorms((yield* solve(settings)).solution, exactOf(settings)) };
  },
  *twoPointErrors(settings) {
    return { ...errorNorms((yield* solve(settings)).solution, exactOf(settings), 2) };
  },
  *ritzErrors(settings) {
    requireWithinLimits(settings);
    const problem = SCENES[settings.scene].problem(settings);
    if (problem.kind !== "steady") throw new Error(`The scene ${settings.scene} is not steady.`);
    const discretisation = discretise(problem, settings);
    const exact = exactOf(settings);
    const projection = yield* inOwnWorkspace((workspace) =>
      ritzProjection(problem, discretisation, exact, { workspace, timings: {} }),
    );
    return { ...errorNorms(projection, exact) };
  },
  *bandNorms(settings) {
    yield { stage: "Meshing", fraction: 0 };
    const { space, values } = meshOnly(settings).solution;
    const fluid = space.mesh.fluid.map((isFluid, cell) => isFluid & space.mesh.anisotropic[cell]);
    return {
      ...errorNorms({ space: { ...space, mesh: { ...space.mesh, fluid } }, values }, exactOf(settings)),
    };
  },
  *norms(settings) {
    const { solution, worst } = yield* solve(settings);
    return { ...solutionNorms(solution), worstAspect: worst.aspect };
  },
  *stability(settings) {
    const { infSup, worst } = yield* solve(settings, { infSup: true, infSupL2: false });
    return { infSup, worstAspect: worst.aspect };
  },
  *lastStep(settings) {
    const { steps, notices } = yield* solve(settings);
    const last = steps?.findLast(isBallStep);
    if (last?.t !== settings.end) throw new InputError(notices.map(({ message }) => message).join(" "));
    return { ...last };
  },
};

export function measureCase({ probe, settings }: StudyCase): Task<Numbers> {
  return PROBES[probe](settings);
}
