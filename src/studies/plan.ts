/** Which cases a study needs, in which order, and at what cost. */
import { predictSize, requireWithinLimits } from "../run/limits.ts";
import { formatPatchSize } from "../settings/parse.ts";
import { effectiveSettings, withDefaults } from "../scenes/resolve.ts";
import { InputError } from "../solver/inputError.ts";
import type { Chosen, Measure, Numbers, Probe, Report, Study, StudyCase } from "./study.ts";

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
  twoPointErrors: 1,
  ritzErrors: 1.3,
  bandNorms: 0.1,
  norms: 1,
  stability: 3,
  lastStep: 400,
};
/** One solve of degree 1 with H = 1/32. */
const YARDSTICK = { unknowns: 50_000, seconds: 0.2 };

function keyed(...[probe, given]: Parameters<Measure>) {
  const settings = withDefaults(given);
  return { probe, settings, key: JSON.stringify([probe, effectiveSettings(settings)]) };
}

/** Sorting by this takes the ends of a list first, then ever finer steps, so that curves appear in outline. */
const coarseness = (index: number) => (index === 0 ? Number.MAX_SAFE_INTEGER : index & -index);

/** Small cases come first, and cases with one pattern together, so that they share an analysis. */
export function planStudy(study: Study, chosen: Chosen): PlannedCase[] {
  const cases = new Map<string, PlannedCase>();
  study.report(chosen, (probe, given) => {
    const asked = keyed(probe, given);
    const { unknowns, bytes } = predictSize(asked.settings);
    const solve = YARDSTICK.seconds * asked.settings.degree * (unknowns / YARDSTICK.unknowns) ** 1.15;
    cases.set(asked.key, { ...asked, bytes, seconds: SOLVES[probe] * solve });
    return () => NaN;
  });
  return [...cases.values()]
    .map((planned, index) => ({ planned, index }))
    .sort((a, b) => a.planned.bytes - b.planned.bytes || coarseness(b.index) - coarseness(a.index))
    .map(({ planned }) => planned);
}

/** Why the study cannot start, if one of its cases would pass the size limit. */
export function sizeProblem(cases: readonly StudyCase[]): string | undefined {
  for (const { settings } of cases) {
    try {
      requireWithinLimits(settings);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const which = `degree ${settings.degree} with H = ${formatPatchSize(settings.H)}`;
      return `This study would pass the size limit at ${which}. ${error.message}`;
    }
  }
  return undefined;
}

/** The study as far as it has been answered. Cases that failed are named in a note. */
export function reportStudy(study: Study, chosen: Chosen, answers: Answers): Report {
  const failures = new Map<string, string>();
  const report = study.report(chosen, (probe, given) => {
    const { key } = keyed(probe, given);
    const answer = answers.get(key) ?? {};
    if (typeof answer !== "string") return (quantity) => answer[quantity] ?? NaN;
    failures.set(key, answer);
    return () => NaN;
  });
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
