/** What is timed. It is bundled, and the same bundle runs in Node and in a browser's worker. */
import { solveCase } from "../run/solveCase.ts";
import { resolveSettings } from "../scenes/resolve.ts";
import { discretise } from "../solver/driver/discretisation.ts";
import { Workspace } from "../solver/fem/workspace.ts";
import { finish, type Timings } from "../solver/task.ts";
import { median } from "./statistics.ts";

export interface UpdateCase {
  scene: "layers" | "circle";
  H: number;
  stab?: "TH";
  /** Updates after the first. A quarter of them warm up and are not counted. */
  runs: number;
}

export interface UpdateFigures {
  unknowns: number;
  /** The first solve, with the ordering and with cold code. */
  first: number;
  /** The median of the whole call. */
  update: number;
  stages: Timings;
  flops: number;
  solverBytes: number;
}

/** γ and the mesh both change on every run, so no part of a factorisation can be kept. */
export function timeUpdates({ scene, H, stab, runs }: UpdateCase): UpdateFigures {
  const workspace = new Workspace();
  function update(run: number) {
    const moved = {
      x0: 0.005 + ((0.0013 * run) % 0.2),
      thin: 1e-3 * (1 + run / 100),
      gamma: 0.01 * (1 + run / 1000),
    };
    const start = performance.now();
    const result = finish(
      solveCase(resolveSettings({ scene, H, stab, ...moved }), { errors: false, measures: false }, workspace),
    );
    return { time: performance.now() - start, result };
  }
  const { time: first, result } = update(0);
  const counted = Array.from({ length: runs }, (_, run) => {
    const { time, result } = update(run + 1);
    return { time, timings: result.timings };
  }).slice(Math.floor(runs / 4));
  const stages = Object.keys(result.timings).map((stage) => [
    stage,
    median(counted.map(({ timings }) => timings[stage])),
  ]);
  const { numbering, reach } = discretise(result.solution.space, result.settings);
  const solver = workspace.solverFor(numbering, reach, "ldlt");
  return {
    unknowns: result.solution.unknowns,
    first,
    update: median(counted.map(({ time }) => time)),
    stages: Object.fromEntries(stages),
    flops: solver.flopsDone,
    solverBytes: solver.analysis.bytes,
  };
}
