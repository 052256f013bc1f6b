import type { Settings } from "../settings/schema.ts";
import type { ErrorNorms } from "../solver/analysis/errors.ts";
import type { Notice } from "../solver/inputError.ts";
import type { ImportedMesh } from "../solver/mesh/importedMesh.ts";
import type { MeshStatistics } from "../solver/mesh/quality.ts";
import type { Solution } from "../solver/solution.ts";
import type { Progress, Timings } from "../solver/task.ts";

export interface SolveOptions {
  /** Integrate the error norms where the exact solution is known. On unless false. */
  errors?: boolean;
  /** Compute the stability constant and its mode. */
  infSup?: boolean;
  /** Hand back the linear system, for export. */
  system?: boolean;
  imported?: ImportedMesh;
}

export interface Forces {
  drag: number;
  lift: number;
  pressureDifference: number;
}

/** One time step of the ball. Norms are over the fluid. */
export interface Step {
  t: number;
  velocityGradientNorm: number;
  velocityNorm: number;
  pressureNorm: number;
  centreX: number;
  centreY: number;
  area: number;
}

/** The matrix and right-hand side for the free unknowns, as coordinates counted from 0. */
export interface LinearSystem {
  size: number;
  rows: Int32Array;
  columns: Int32Array;
  values: Float64Array;
  rhs: Float64Array;
}

/** Everything that one solve produces. Plain data, and its arrays are its own, so they can be transferred. */
export interface Result {
  settings: Settings;
  solution: Solution;
  mesh: MeshStatistics;
  /** The fluid cell with the largest aspect ratio. */
  worst: { cell: number; aspect: number };
  /** Milliseconds per stage, and `total`. */
  timings: Timings;
  notices: Notice[];
  errors?: ErrorNorms;
  infSup?: number;
  /** The pressure at each node of the mode that belongs to `infSup`. */
  worstMode?: Float64Array;
  forces?: Forces;
  /** The stream function at each node. */
  streamFunction?: Float64Array;
  /** The ball's steps, one entry each. A frame holds its own only, and the first frame is time zero. */
  steps?: Step[];
  /** The ball's displacement, x and y at each node of the solid, and 0 elsewhere. */
  displacement?: Float64Array;
  system?: LinearSystem;
}

/** Time-dependent scenes report each frame as it is computed. */
export interface SolveProgress extends Progress {
  frame?: Result;
}
