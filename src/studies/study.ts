/** A study is a pure function from measured cases to tables and plots. */
import type { FieldName } from "../fields/fields.ts";
import type { BallStep, Result } from "../run/result.ts";
import type { Settings } from "../settings/schema.ts";
import type { ErrorNorms } from "../solver/analysis/errors.ts";
import type { ImportedMesh } from "../solver/mesh/importedMesh.ts";
import type { MeshStatistics } from "../solver/mesh/quality.ts";
import type { MeanRule } from "../solver/stabilisation/edgeSquares.ts";
import type { UserWork } from "./userWork.ts";
import type { Scoreboard } from "./trials/scoreboard.ts";
import type { PlotData, PlotPoint } from "./plotData.ts";
import type { Table } from "./table.ts";

/** The quantities that each probe gives. */
interface Quantities {
  mesh: keyof MeshStatistics;
  errors: keyof ErrorNorms;
  ritzErrors: keyof ErrorNorms;
  /** The exact solution's norms over the anisotropic fluid cells. */
  bandNorms: keyof ErrorNorms;
  norms: keyof ErrorNorms | "worstAspect";
  stability: "infSup" | "infSupL2" | "worstAspect";
  /** Errors are shares of the true pressure and of its gradient. `peak` is the largest size of the true pressure. */
  trial: "pressureError" | "gradientError" | "unknowns" | "milliseconds" | "peak";
  fullTrial: Quantities["trial"] | "sensitivity" | "infSup" | "infSupL2";
  lastStep: keyof BallStep;
}

export type Probe = keyof Quantities;
export type Numbers = Partial<Record<Quantities[Probe], number>> & {
  /** From a trial with nothing exact to judge it by: its pressure, whose Euclidean norm is that in L². */
  pressureSamples?: Float32Array;
  /** From a full trial that is small: its result, which spares its picture a solve. It need not be kept. */
  result?: Result;
};

/** Ways to compute `errors` that only the paper's tables need, and that are therefore no settings. */
export interface Conventions {
  /** Gauss points per direction. */
  loadPoints?: number;
  errorPoints?: number;
  means?: MeanRule;
}

export interface StudyCase {
  probe: Probe;
  settings: Settings;
  conventions?: Conventions;
  imported?: ImportedMesh;
  /** It waits for the others, however small it is. */
  later?: boolean;
}

export interface Reading<Name extends Probe> extends Pick<Numbers, "pressureSamples" | "result"> {
  (quantity: Quantities[Name]): number;
  /** Why the case has no result. */
  failure?: string;
}

/** Asking for a case puts it on the study's list. Its quantities are NaN until it has been computed. */
export type Measure = <Name extends Probe>(
  probe: Name,
  settings: Partial<Settings>,
  extras?: Omit<StudyCase, "probe" | "settings">,
) => Reading<Name>;

export interface CasePoint extends PlotPoint {
  /** The case that a click opens. */
  settings?: Partial<Settings>;
  /** In place of the study's field. */
  field?: FieldName;
}

export interface StudyPlot extends PlotData<CasePoint> {
  /** Wide plots and strips take the full width. A strip is low, and shares the x axis of the plot above. */
  shape?: "tall" | "wide" | "strip";
}

export interface Report {
  /** What to notice, or why the chosen set-up differs from the paper's text. */
  lead: string;
  plots: StudyPlot[];
  tables: Table[];
  notes: string[];
  /** The first table once more, laid out for the screen. */
  scoreboard?: Scoreboard;
}

export interface StudyChoice {
  label: string;
  options: readonly { value: string; label: string }[];
  /** The first option if absent. */
  fallback?: string;
  /** The name of an earlier choice. Unless it is given, this one takes the option in the same place as that. */
  follows?: string;
  /** It concerns only the plot, and stands beside that. */
  ofPlot?: true;
}

/** A value for each of a study's choices, by name. */
export type Chosen = Readonly<Record<string, string>>;

export interface Study {
  title: string;
  summary: string;
  /** Whether it recomputes something that the paper prints. */
  inPaper: boolean;
  /** The field with which its cases open. */
  field: FieldName;
  /** By the names that links and flags use. */
  choices: Record<string, StudyChoice>;
  /** What it takes up of the user's own. */
  takes?: readonly (keyof UserWork)[];
  /** Must ask for the same cases whatever the answers are. */
  report(chosen: Chosen, measure: Measure, work: UserWork): Report;
}
