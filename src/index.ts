/** The library. Everything exported here is promised for ever. */
import { type NodalFields, nodalFields } from "./io/export/nodalFields.ts";
import { type MeshInput, readMeshInput } from "./io/meshInput.ts";
import { type Report as AnyReport, toReport } from "./run/report.ts";
import type { BallStep, Step } from "./run/result.ts";
import { solveCase } from "./run/solveCase.ts";
import { readSettings, withDefaults } from "./scenes/resolve.ts";
import { parsePoint } from "./settings/parse.ts";
import type { Settings as AllSettings } from "./settings/schema.ts";
import { InputError } from "./solver/inputError.ts";
import { finish, type Progress, type Task } from "./solver/task.ts";

/** Of a steady flow or the ball. The steps of any other flow in time lack the ball's measures. */
export interface Report extends AnyReport {
  steps?: (Step & BallStep)[];
}

type FlowInTime = Settings & ({ steady: false | "off" } | { scene: "street" });
type WithFields = Options & { fields: true };

/** Any setting may be left out, or given as text the way people type it: "1/8", "scip". */
export type Settings = { [Name in keyof AllSettings]?: AllSettings[Name] | (string & {}) };

export interface Options {
  /** Integrate the error norms, where the exact solution is known. On by default. */
  errors?: boolean;
  /** Compute the stability constant. Off by default. */
  infSup?: boolean;
  /** Solve on this mesh, in the scene `mesh`. */
  mesh?: MeshInput;
  /** Points [x, y] at which to report the velocity and the pressure. */
  probes?: readonly (readonly [x: number, y: number])[];
  /** Add `nodes`, `cells` and `fields` to the report. Off by default. */
  fields?: boolean;
  /** Called as the work goes on. `fraction` runs from 0 to 1 within each stage, whose names may change. */
  onProgress?: (progress: Progress) => void;
  /** Stops the work, which then rejects with the signal's reason. */
  signal?: AbortSignal;
}

/** Timers, clicks and painting get a turn after this many milliseconds of work. */
const SLICE = 30;

async function finishInSlices<Value>(task: Task<Value>, { onProgress, signal }: Options): Promise<Value> {
  try {
    for (let pauseAt = performance.now() + SLICE; ;) {
      signal?.throwIfAborted();
      const step = task.next();
      if (step.done) return step.value;
      onProgress?.({ stage: step.value.stage, fraction: step.value.fraction });
      if (performance.now() < pauseAt) continue;
      await new Promise((resume) => setTimeout(resume));
      pauseAt = performance.now() + SLICE;
    }
  } finally {
    // A task that is left unfinished gives its memory back.
    task.return(undefined as Value);
  }
}

/** Solves one case on the calling thread. Bad input rejects with an error named "InputError". */
export function solve(settings: FlowInTime, options: WithFields): Promise<AnyReport & NodalFields>;
export function solve(settings: FlowInTime, options?: Options): Promise<AnyReport>;
export function solve(settings: Settings, options: WithFields): Promise<Report & NodalFields>;
export function solve(settings?: Settings, options?: Options): Promise<Report>;
export async function solve(settings: Settings = {}, options: Options = {}): Promise<AnyReport> {
  const { errors, infSup, mesh, fields, onProgress, signal } = options;
  signal?.throwIfAborted();
  if ("mesh" in settings)
    throw new InputError("mesh is an option, not a setting: solve(settings, { mesh }).");
  const { given, problems } = readSettings(settings);
  if (problems.length > 0) throw new InputError(problems[0]);
  if (mesh !== undefined && (given.scene ??= "mesh") !== "mesh")
    throw new InputError(`A mesh cannot be used with the scene ${given.scene}, which makes its own.`);
  if (!Array.isArray(options.probes ?? []))
    throw new InputError("probes must be a list of points, such as [[0.5, 0.25]].");
  const probes = options.probes?.map((point) => parsePoint("A probe", point));
  const imported = mesh === undefined ? undefined : await readMeshInput(mesh);
  const task = solveCase(withDefaults(given), { errors, infSup, probes, imported });
  const result = onProgress || signal ? await finishInSlices(task, options) : finish(task);
  return { ...toReport(result, settings), ...(fields && nodalFields(result)) };
}
