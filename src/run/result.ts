import type { Settings } from "../settings/schema.ts";
import type { ErrorNorms } from "../solver/analysis/errors.ts";
import type { PartMeasures } from "../solver/analysis/partMeasures.ts";
import type { Probe } from "../solver/analysis/probes.ts";
import type { Shedding } from "../solver/analysis/shedding.ts";
import type { Streakline } from "../solver/analysis/streaklines.ts";
import type { Notice } from "../solver/inputError.ts";
import type { Point } from "../solver/point.ts";
import type { ImportedMesh } from "../solver/mesh/importedMesh.ts";
import type { MeshStatistics } from "../solver/mesh/quality.ts";
import type { Forces } from "../solver/problems/flowProblem.ts";
import type { Solution } from "../solver/solution.ts";
import type { Progress, Timings } from "../solver/task.ts";

export interface SolveOptions {
  /** Integrate the error norms where the exact solution is known. On unless false. */
  errors?: boolean;
  /** Compute the sensitivity and the boundary's parts. On unless false. */
  measures?: boolean;
  /** Compute the stability constant and its mode in the paper's triple norm. */
  infSup?: boolean;
  /** The same in the classical norm. It follows `infSup` unless it is given. */
  infSupL2?: boolean;
  /** Report a steady result as `solved` as soon as it can be drawn, before its `Measures`. */
  pictureFirst?: boolean;
  /** In time, give every frame its stream function, and not only the last. */
  streamlines?: boolean;
  /** A result of nearly the same settings, from which Newton's method may start. */
  near?: Pick<Result, "settings" | "solution">;
  /** Hand back the linear system, for export. */
  system?: boolean;
  /** Where to read the solution, in place of the scene's own probes. */
  probes?: readonly Point[];
  imported?: ImportedMesh;
}

/** What is measured of the ball at each step. Norms are over the fluid. */
interface BallMeasures {
  velocityGradientNorm: number;
  velocityNorm: number;
  pressureNorm: number;
  centreX: number;
  centreY: number;
  area: number;
}

/** One time step. */
export interface Step extends Partial<BallMeasures>, Pick<Result, "parts" | "probes" | "forces"> {
  t: number;
}

export type BallStep = { t: number } & BallMeasures;

export const isBallStep = (step: Step): step is Step & BallStep => step.area !== undefined;

/** The matrix and right-hand side for the free unknowns, as coordinates counted from 0. */
export interface LinearSystem {
  size: number;
  rows: Int32Array;
  columns: Int32Array;
  values: Float64Array;
  rhs: Float64Array;
}

/** What follows the picture. */
export interface Measures {
  errors?: ErrorNorms;
  /** ‖∂p/∂ln γ‖ / ‖p‖. Absent for Taylor-Hood and in time. */
  sensitivity?: number;
  /** By the name of each boundary part and group. */
  parts?: Record<string, PartMeasures>;
  notices: Notice[];
}

/** Everything that one solve produces. Plain data, and its arrays are its own, so they can be transferred. */
export interface Result extends Measures {
  settings: Settings;
  solution: Solution;
  mesh: MeshStatistics;
  /** The fluid cell with the largest aspect ratio. */
  worst: { cell: number; aspect: number };
  /** Milliseconds per stage, and `total`. */
  timings: Timings;
  infSup?: number;
  /** The pressure at each node of the mode that belongs to `infSup`. */
  worstMode?: Float64Array;
  infSupL2?: number;
  worstModeL2?: Float64Array;
  forces?: Forces;
  probes?: Probe[];
  /** The stream function at each node. */
  streamFunction?: Float64Array;
  /** In the app's films of flows. */
  streaklines?: Streakline[];
  /** In time: the diameter over the mean speed, for `sheddingOf`. */
  passingTime?: number;
  /** At the end of a run whose lift swings regularly. */
  shedding?: Shedding;
  /** In time: one entry per step. A frame holds its own only, and the first frame is time zero. */
  steps?: Step[];
  /** The ball's displacement, x and y at each node of the solid, and 0 elsewhere. */
  displacement?: Float64Array;
  system?: LinearSystem;
  /**
   * Set where the solution is that of `settings` less that of `subtracted`. Its sizes are in L², as shares of the
   * subtracted solution's, and the pressures are taken without their means.
   */
  difference?: { subtracted: Settings; pressure?: number; velocity?: number };
}

/** Time-dependent scenes report each frame as it is computed. */
export interface SolveProgress extends Progress {
  frame?: Result;
  /** With `pictureFirst`: the result without its measures. */
  solved?: Result;
}
