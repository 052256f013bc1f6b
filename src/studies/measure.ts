/** What a study can ask of a case. Each answer is a few numbers, so thousands can be kept. */
import { requireWithinLimits } from "../run/limits.ts";
import { isBallStep } from "../run/result.ts";
import { meshOnly } from "../run/solveCase.ts";
import { SCENES } from "../scenes/scenes.ts";
import type { Settings } from "../settings/schema.ts";
import { errorNorms, solutionNorms } from "../solver/analysis/errors.ts";
import { ritzProjection } from "../solver/analysis/ritz.ts";
import { discretise } from "../solver/driver/discretisation.ts";
import { solveSteady } from "../solver/driver/steadySolve.ts";
import { inOwnWorkspace } from "../solver/fem/workspace.ts";
import { InputError } from "../solver/inputError.ts";
import type { ImportedMesh } from "../solver/mesh/importedMesh.ts";
import { stabilisationOn } from "../solver/stabilisation/stabilisation.ts";
import type { Task } from "../solver/task.ts";
import { solveQuietly } from "./solveQuietly.ts";
import type { Numbers, Probe, StudyCase } from "./study.ts";
import { fullTrial, trial } from "./trials/trial.ts";

function exactOf(settings: Settings) {
  const exact = SCENES[settings.scene].exact?.(settings);
  if (!exact) throw new Error(`The scene ${settings.scene} has no exact solution.`);
  return exact;
}

function steadyProblemOf(settings: Settings, imported?: ImportedMesh) {
  requireWithinLimits(settings, imported);
  const problem = SCENES[settings.scene].problem(settings, imported);
  if (problem.kind !== "steady") throw new Error(`The scene ${settings.scene} is not steady.`);
  return problem;
}

const PROBES: Record<Probe, (asked: StudyCase) => Task<Numbers>> = {
  *mesh({ settings }) {
    yield { stage: "Meshing", fraction: 0 };
    return { ...meshOnly(settings).mesh };
  },
  *errors({ settings, imported, conventions: { loadPoints, errorPoints, means } = {} }) {
    const problem = { ...steadyProblemOf(settings, imported), loadPoints };
    const discretisation = discretise(problem, settings);
    if (means) discretisation.stabilisation = stabilisationOn(discretisation.space, settings, means);
    const { solution } = yield* inOwnWorkspace((workspace) =>
      solveSteady(problem, discretisation, { workspace, timings: {} }),
    );
    return { ...errorNorms(solution, exactOf(settings), errorPoints) };
  },
  *ritzErrors({ settings }) {
    const problem = steadyProblemOf(settings);
    const discretisation = discretise(problem, settings);
    const exact = exactOf(settings);
    const projection = yield* inOwnWorkspace((workspace) =>
      ritzProjection(problem, discretisation, exact, { workspace, timings: {} }),
    );
    return { ...errorNorms(projection, exact) };
  },
  *bandNorms({ settings }) {
    yield { stage: "Meshing", fraction: 0 };
    const { space, values } = meshOnly(settings).solution;
    const fluid = space.mesh.fluid.map((isFluid, cell) => isFluid & space.mesh.anisotropic[cell]);
    return {
      ...errorNorms({ space: { ...space, mesh: { ...space.mesh, fluid } }, values }, exactOf(settings)),
    };
  },
  *norms(asked) {
    const { solution, worst } = yield* solveQuietly(asked);
    return { ...solutionNorms(solution), worstAspect: worst.aspect };
  },
  *stability(asked) {
    const { infSup, infSupL2, worst } = yield* solveQuietly(asked, { infSup: true });
    return { infSup, infSupL2, worstAspect: worst.aspect };
  },
  trial,
  fullTrial,
  *lastStep(asked) {
    const { steps, notices } = yield* solveQuietly(asked);
    const last = steps?.findLast(isBallStep);
    if (last?.t !== asked.settings.end) throw new InputError(notices.map(({ message }) => message).join(" "));
    return { ...last };
  },
};

export function measureCase(asked: StudyCase): Task<Numbers> {
  return PROBES[asked.probe](asked);
}
