/** A study is a pure function from measured cases to tables and plots. */
import type { FieldName } from "../fields/fields.ts";
import type { BallStep } from "../run/result.ts";
import type { Settings } from "../settings/schema.ts";
import type { ErrorNorms } from "../solver/analysis/errors.ts";
import type { MeshStatistics } from "../solver/mesh/quality.ts";
import type { PlotData, PlotPoint } from "./plotData.ts";
import type { Table } from "./table.ts";

/** The quantities that each probe gives. */
interface Quantities {
  mesh: keyof MeshStatistics;
  errors: keyof ErrorNorms;
  /** Integrated with two Gauss points per direction. */
  twoPointErrors: keyof ErrorNorms;
  ritzErrors: keyof ErrorNorms;
  /** The exact solution's norms over the anisotropic fluid cells. */
  bandNorms: keyof ErrorNorms;
  norms: keyof ErrorNorms | "worstAspect";
  stability: "infSup" | "worstAspect";
  lastStep: keyof BallStep;
}

export type Probe = keyof Quantities;
export type Numbers = Partial<Record<Quantities[Probe], number>>;

export interface StudyCase {
  probe: Probe;
  settings: Settings;
}

/** Asking for a case puts it on the study's list. Its quantities are NaN until it has been computed. */
export type Measure = <Name extends Probe>(
  probe: Name,
  settings: Partial<Settings>,
) => (quantity: Quantities[Name]) => number;

export interface CasePoint extends PlotPoint {
  /** The case that a click opens. */
  settings?: Partial<Settings>;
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
}

export interface StudyChoice {
  label: string;
  options: readonly { value: string; label: string }[];
  /** The first option if absent. */
  fallback?: string;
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
  /** Must ask for the same cases whatever the answers are. */
  report(chosen: Chosen, measure: Measure): Report;
}
