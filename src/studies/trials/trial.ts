/** One method on one problem: how right, how sensitive and how quick it is. */
import type { Result, SolveOptions } from "../../run/result.ts";
import { SCENES } from "../../scenes/scenes.ts";
import type { Settings } from "../../settings/schema.ts";
import { errorNorms } from "../../solver/analysis/errors.ts";
import { CellValues } from "../../solver/fem/cellValues.ts";
import { Workspace } from "../../solver/fem/workspace.ts";
import { COMPONENTS, type ExactSolution, PRESSURE, type Solution } from "../../solver/solution.ts";
import type { Task } from "../../solver/task.ts";
import { solveQuietly } from "../solveQuietly.ts";
import type { Numbers, StudyCase } from "../study.ts";

/** A quick solve is repeated and its best time is kept, since code that has not run yet is slow. */
const MOST_SOLVES = 3;
const ENOUGH_MS = 80;
const MOST_UNKNOWNS_HANDED_BACK = 40_000;

/** A pressure whose norm is below this share of μ·max |v| is rounding noise. */
const NOISE = 1e-8;

/** What a scene's pressure is judged by. */
export function truthOf(settings: Settings): ExactSolution | undefined {
  const scene = SCENES[settings.scene];
  return scene.exact?.(settings) ?? scene.theory?.(settings)?.pressure;
}

function largestAtVertices({ space: { mesh } }: Solution, pressureAt: (vertex: number) => number): number {
  return mesh.cells.reduce(
    (most, vertex, at) =>
      vertex >= 0 && mesh.fluid[at >> 2] ? Math.max(most, Math.abs(pressureAt(vertex))) : most,
    0,
  );
}

function againstTruth(solution: Solution, truth: ExactSolution): Numbers {
  const { space, values } = solution;
  const errors = errorNorms(solution, truth);
  const sizes = errorNorms({ space, values: new Float64Array(values.length) }, truth, 2);
  const out = new Float64Array(9);
  return {
    pressureError: errors.pressureL2 / sizes.pressureL2,
    gradientError: sizes.pressureH1 > 0 ? errors.pressureH1 / sizes.pressureH1 : undefined,
    peak: largestAtVertices(solution, (vertex) => {
      truth(space.mesh.points[2 * vertex], space.mesh.points[2 * vertex + 1], out);
      return out[PRESSURE];
    }),
  };
}

/** √weight · (p − its mean) at the Gauss points, which are the same for every method on a mesh of straight cells. */
function pressureSamples({ solution: { space, values }, settings }: Result): Float32Array {
  const points = new CellValues(space, 2);
  const [weights, pressures]: number[][] = [[], []];
  let [area, integral] = [0, 0];
  for (let cell = 0; cell < space.mesh.cellCount; cell++) {
    points.moveTo(cell);
    const { nodes, size, shape, weight, pointCount } = points;
    for (let q = 0; q < pointCount; q++) {
      let p = 0;
      for (let i = 0; i < size; i++) p += shape[q * size + i] * values[COMPONENTS * nodes[i] + PRESSURE];
      weights.push(weight[q]);
      pressures.push(p);
      area += weight[q];
      integral += weight[q] * p;
    }
  }
  const samples = Float32Array.from(pressures, (p, k) => Math.sqrt(weights[k]) * (p - integral / area));
  const speed = values.reduce(
    (most, value, at) => (at % COMPONENTS === PRESSURE ? most : Math.max(most, Math.abs(value))),
    0,
  );
  const norm = Math.sqrt(samples.reduce((sum, sample) => sum + sample ** 2, 0));
  return norm > NOISE * settings.viscosity * speed ? samples : samples.fill(0);
}

/** ‖p − reference‖ / ‖reference‖, from the samples of both. */
export function relativeDistance(samples?: Float32Array, reference?: Float32Array): number {
  if (!samples || !reference) return NaN;
  let [distance, size] = [0, 0];
  for (let k = 0; k < samples.length; k++) {
    distance += (samples[k] - reference[k]) ** 2;
    size += reference[k] ** 2;
  }
  return Math.sqrt(distance / size);
}

/** From the settings to the solution, without what is measured afterwards. */
function solveTime({ timings: { total, parts = 0, sensitivity = 0, infSup = 0 } }: Result): number {
  return total - parts - sensitivity - infSup;
}

/** A new workspace has no ordering and no factors to reuse. */
const solveAfresh = (asked: StudyCase, options?: SolveOptions) =>
  solveQuietly(asked, options, new Workspace());

function* judge(asked: StudyCase, result: Result): Task<Numbers> {
  const times = [solveTime(result)];
  while (times.length < MOST_SOLVES && times.length * Math.min(...times) < ENOUGH_MS)
    times.push(solveTime(yield* solveAfresh(asked)));
  const { solution } = result;
  const truth = truthOf(asked.settings);
  return {
    ...(truth
      ? againstTruth(solution, truth)
      : {
          pressureSamples: pressureSamples(result),
          peak: largestAtVertices(solution, (vertex) => solution.values[COMPONENTS * vertex + PRESSURE]),
        }),
    unknowns: solution.unknowns,
    milliseconds: Math.min(...times),
  };
}

export function* trial(asked: StudyCase): Task<Numbers> {
  return yield* judge(asked, yield* solveAfresh(asked));
}

export function* fullTrial(asked: StudyCase): Task<Numbers> {
  const result = yield* solveAfresh(asked, { measures: true, infSup: true });
  const { sensitivity, infSup, infSupL2, solution } = result;
  const picture = solution.unknowns <= MOST_UNKNOWNS_HANDED_BACK && { result };
  return { ...(yield* judge(asked, result)), sensitivity, infSup, infSupL2, ...picture };
}
