/** Which cases a study needs, in which order, and at what cost. */
import { predictSize, requireWithinLimits } from "../run/limits.ts";
import { meshNumber } from "../run/meshNumber.ts";
import { SCENES } from "../scenes/scenes.ts";
import { formatPatchSize } from "../settings/parse.ts";
import { effectiveSettings, withDefaults } from "../scenes/resolve.ts";
import { InputError } from "../solver/inputError.ts";
import type { Chosen, Measure, Numbers, Probe, Report, Study, StudyCase } from "./study.ts";
import type { UserWork } from "./userWork.ts";

export interface PlannedCase extends StudyCase {
  /** Equal for equal cases, in whichever study. */
  key: string;
  /** A rough guess, for one core. */
  seconds: number;
  bytes: number;
}

/** By key: a case's numbers, or why it has none. */
export type Answers = Map<string, Numbers | string>;

/** The work of each probe, in solves. */
const SOLVES: Record<Probe, number> = {
  mesh: 0.1,
  errors: 1.3,
  ritzErrors: 1.3,
  bandNorms: 0.1,
  norms: 1,
  stability: 4,
  trial: 2,
  fullTrial: 6,
  lastStep: 400,
};
/** One solve of degree 1 with H = 1/32. */
const YARDSTICK = { unknowns: 50_000, seconds: 0.2 };

/** Newton's method takes about this many solves. */
const NONLINEAR_SOLVES = 8;

/** A report asks for its cases again at each redraw, and finding a case's effective settings is slow. */
const keys = new Map<string, string>();

function keyOf(...[probe, given, { conventions, imported } = {}]: Parameters<Measure>): string {
  const textWith = (settings: object) => JSON.stringify([probe, settings, conventions, meshNumber(imported)]);
  const request = textWith(given);
  const key = keys.get(request) ?? textWith(effectiveSettings(withDefaults(given)));
  keys.set(request, key);
  return key;
}

/** Why the limits refuse a case, if they do. */
function refusalOf({ settings, imported }: StudyCase): string | undefined {
  try {
    requireWithinLimits(settings, imported);
    return undefined;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.message;
  }
}

function costOf(asked: StudyCase): { seconds: number; bytes: number } {
  const { probe, settings, imported } = asked;
  // The user's mesh may be too large for some methods only. Those cases are refused at once, and the others stand.
  if (imported && refusalOf(asked)) return { seconds: 0, bytes: 0 };
  const { unknowns, bytes } = predictSize(settings, imported);
  const steps = imported && SCENES.mesh.isNonlinear?.(settings) ? NONLINEAR_SOLVES : 1;
  const solve = YARDSTICK.seconds * settings.degree * (unknowns / YARDSTICK.unknowns) ** 1.15;
  return { bytes, seconds: steps * SOLVES[probe] * solve };
}

/** Sorting by this takes the ends of a list first, then ever finer steps, so that curves appear in outline. */
const coarseness = (index: number) => (index === 0 ? Number.MAX_SAFE_INTEGER : index & -index);

const turn = ({ later = false }: StudyCase) => Number(later);

/** Small cases come first, and cases with one pattern together, so that they share an analysis. */
export function planStudy(study: Study, chosen: Chosen, work: UserWork = {}): PlannedCase[] {
  const cases = new Map<string, PlannedCase>();
  const note: Measure = (probe, given, extras) => {
    const asked = { probe, settings: withDefaults(given), ...extras, key: keyOf(probe, given, extras) };
    cases.set(asked.key, { ...asked, ...costOf(asked) });
    return () => NaN;
  };
  study.report(chosen, note, work);
  return [...cases.values()]
    .map((planned, index) => ({ planned, index }))
    .sort(
      (a, b) =>
        turn(a.planned) - turn(b.planned) ||
        a.planned.bytes - b.planned.bytes ||
        coarseness(b.index) - coarseness(a.index),
    )
    .map(({ planned }) => planned);
}

/** Why the study cannot start, if one of its cases would pass the size limit. */
export function sizeProblem(cases: readonly StudyCase[]): string | undefined {
  for (const asked of cases) {
    const refusal = !asked.imported && refusalOf(asked);
    if (!refusal) continue;
    const { degree, H } = asked.settings;
    return `This study would pass the size limit at degree ${degree} with H = ${formatPatchSize(H)}. ${refusal}`;
  }
  return undefined;
}

/** The study as far as it has been answered. Cases that failed are named in a note. */
export function reportStudy(study: Study, chosen: Chosen, answers: Answers, work: UserWork = {}): Report {
  const failures = new Map<string, string>();
  const lookUp: Measure = (...request) => {
    const key = keyOf(...request);
    const answer = answers.get(key) ?? {};
    if (typeof answer === "string") {
      failures.set(key, answer);
      return Object.assign(() => NaN, { failure: answer });
    }
    const { pressureSamples, result, ...numbers } = answer;
    return Object.assign((quantity: keyof typeof numbers) => numbers[quantity] ?? NaN, {
      pressureSamples,
      result,
    });
  };
  const report = study.report(chosen, lookUp, work);
  if (failures.size === 0) return report;
  const count = failures.size === 1 ? "1 case has" : `${failures.size} cases have`;
  return {
    ...report,
    notes: [`${count} no result. ${[...new Set(failures.values())].join(" ")}`, ...report.notes],
  };
}

/** "about 40 s", "about 3 min" */
export function roughTime(seconds: number): string {
  if (seconds >= 90) return `about ${Math.round(seconds / 60)} min`;
  return `about ${seconds < 10 ? Math.ceil(seconds) : 5 * Math.round(seconds / 5)} s`;
}
