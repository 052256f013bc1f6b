/** Every method on every problem, and the verdicts that follow from the numbers. */
import { formatCount, formatNumber, formatRounded } from "../../notation/numbers.ts";
import type { Result } from "../../run/result.ts";
import { DOUBTFUL_SENSITIVITY } from "../../run/sensitivityNotice.ts";
import type { Settings } from "../../settings/schema.ts";
import { METHODS } from "../../solver/methods/methods.ts";
import { type Contender, contender } from "../contenders.ts";
import type { Measure, Reading } from "../study.ts";
import type { TrialProblem } from "./problems.ts";
import { relativeDistance } from "./trial.ts";

/** Past these shares of the true pressure and of its gradient, a result is wrong, or rough. */
export const WRONG = 0.2;
export const ROUGH = 1;
/** A stability constant below this share of the largest on the same problem is marked. */
export const WEAK = 0.1;

const REFERENCE = contender("TH");

export const percent = (share: number): string =>
  share > 0 && share < 1e-4
    ? "<0.01%"
    : `${share < 1 ? formatRounded(100 * share) : formatCount(100 * share)}%`;
const constant = (value: number) => formatRounded(value, value < 1e-3 ? 1 : 2);

export const SCORES = {
  pressureError: { label: "error of p", format: percent },
  gradientError: { label: "error of ∇p", format: percent },
  infSup: { label: "β", format: constant },
  infSupL2: { label: "β in L²", format: constant },
  sensitivity: { label: "sensitivity", format: percent },
  milliseconds: { label: "time", format: (time: number) => `${formatNumber(time, 2)} ms` },
  unknowns: { label: "unknowns", format: formatCount },
};
export type ScoreName = keyof typeof SCORES;
export const SCORE_NAMES = Object.keys(SCORES) as ScoreName[];

/** "reference" is Taylor-Hood, where the others are judged by it. "unjudged" has a result, and nothing to judge it by. */
export type Verdict = "holds" | "rough" | "wrong" | "reference" | "unjudged" | "no result";

export interface Entry {
  method: Contender;
  settings: Partial<Settings>;
  /** NaN until it is known, and absent where it does not apply. */
  scores: Partial<Record<ScoreName, number>>;
  /** The scores that give cause for concern. */
  poor: ScoreName[];
  /** Absent until it is known. */
  verdict?: Verdict;
  failure?: string;
  /** For as long as the study has it. */
  result?: Result;
}

/** A problem with an entry for each method. */
export interface Contest extends TrialProblem {
  entries: Entry[];
  /** The size of the pressure, for pictures on one scale. NaN until it is known. */
  peak: number;
}

export type Scoreboard = Contest[];

function verdictOf({ pressureError = NaN, gradientError = 0 }: Entry["scores"]): Verdict | undefined {
  if (Number.isNaN(pressureError)) return undefined;
  return pressureError > WRONG ? "wrong" : gradientError > ROUGH ? "rough" : "holds";
}

function poorScores(scores: Entry["scores"], rivals: Entry["scores"][]): ScoreName[] {
  const limits = { pressureError: WRONG, gradientError: ROUGH, sensitivity: DOUBTFUL_SENSITIVITY };
  const isPoor = (name: ScoreName, value = NaN) =>
    name === "infSup" || name === "infSupL2"
      ? rivals.some((rival) => value < WEAK * (rival[name] ?? NaN))
      : name !== "milliseconds" && name !== "unknowns" && value > limits[name];
  return SCORE_NAMES.filter((name) => isPoor(name, scores[name]));
}

type Trial = Reading<"fullTrial">;

const isKnown = (trial: Trial) => trial.failure !== undefined || trial("unknowns") > 0;

/** `reference` is Taylor-Hood's trial, where the true pressure is not known. */
function judged(method: Contender, trial: Trial, reference?: Trial): Pick<Entry, "scores" | "verdict"> {
  if (trial.failure) return { scores: {}, verdict: "no result" };
  const scores = {
    infSup: trial("infSup"),
    infSupL2: trial("infSupL2"),
    ...(METHODS[method.stab].uses.includes("gamma") && { sensitivity: trial("sensitivity") }),
    milliseconds: trial("milliseconds"),
    unknowns: trial("unknowns"),
  };
  if (reference && method.stab === REFERENCE.stab)
    return { scores, verdict: isKnown(trial) ? "reference" : undefined };
  const errors = reference
    ? { pressureError: relativeDistance(trial.pressureSamples, reference.pressureSamples) }
    : { pressureError: trial("pressureError"), gradientError: trial("gradientError") };
  // A true pressure of zero leaves no share to speak of.
  if (isKnown(trial) && isKnown(reference ?? trial) && !Number.isFinite(errors.pressureError))
    return { scores, verdict: "unjudged" };
  return { scores: { ...errors, ...scores }, verdict: verdictOf(errors) };
}

export function contestOn(
  problem: TrialProblem,
  methods: Contender[],
  H: number,
  gamma: number,
  measure: Measure,
): Contest {
  const settingsOf = (method: Contender) => ({ ...problem.settingsAt(H), ...method.settings(gamma) });
  const trialOf = (method: Contender) =>
    measure("fullTrial", settingsOf(method), { imported: problem.imported });
  const reference = problem.truth ? undefined : trialOf(REFERENCE);
  const trials = methods.map(trialOf);
  const entries = methods.map((method, k) => {
    const { failure, result } = trials[k];
    return { method, settings: settingsOf(method), failure, result, ...judged(method, trials[k], reference) };
  });
  const rivals = entries.map(({ scores }) => scores);
  const scaleGivers = reference && !reference.failure ? [reference] : trials;
  return {
    ...problem,
    entries: entries.map((entry) => ({ ...entry, poor: poorScores(entry.scores, rivals) })),
    peak: scaleGivers.map((trial) => trial("peak")).find(Number.isFinite) ?? NaN,
  };
}
