/** Decides which solves can follow a drag, and what stands in for those that cannot. */
import { predictSize } from "../run/limits.ts";
import { SCENES } from "../scenes/scenes.ts";
import { patchesPerSide } from "../settings/parse.ts";
import type { Case } from "./jobs.ts";

const GUESSED_MS_PER_UNKNOWN = 0.003;
const NONLINEAR_FACTOR = 10;
const QUICK_MS = 50;
const PREVIEW_UNKNOWNS = 5000;
const COARSEST_PREVIEW_PATCHES = 8;

export const sizeOf = ({ settings, options }: Case) => predictSize(settings, options?.imported);

/** Whether a case is small enough to be solved on a guess, with no way to cancel it. */
export const isQuick = (wanted: Case): boolean => new SolveTimes().expected(wanted) < QUICK_MS;

/** The last two solve times per kind of case. */
export class SolveTimes {
  private readonly times = new Map<string, number[]>();

  record(solved: Case, milliseconds: number): void {
    this.times.set(kindOf(solved), [this.recent(solved)[1], milliseconds]);
  }

  /** The smaller of the two, as a first solve or a busy moment says little about the next. */
  expected(wanted: Case): number {
    return Math.min(...this.recent(wanted));
  }

  private recent(wanted: Case): number[] {
    const factor = SCENES[wanted.settings.scene].isNonlinear?.(wanted.settings) ? NONLINEAR_FACTOR : 1;
    const guess = factor * GUESSED_MS_PER_UNKNOWN * sizeOf(wanted).unknowns;
    return this.times.get(kindOf(wanted)) ?? [guess, guess];
  }
}

const kindOf = (wanted: Case) => [wanted.settings.scene, sizeOf(wanted).bytes, wanted.options?.infSup].join();

/** The same case on a mesh coarse enough to follow a drag, if there is a coarser one. */
export function coarseCase(wanted: Case): Case | undefined {
  const { settings, options } = wanted;
  if (!SCENES[settings.scene].uses.includes("H")) return undefined;
  const fewest = Math.max(COARSEST_PREVIEW_PATCHES, SCENES[settings.scene].coarsestPreview?.(settings) ?? 0);
  let coarse = wanted;
  let patches = patchesPerSide(settings.H);
  while (sizeOf(coarse).unknowns > PREVIEW_UNKNOWNS && patches > fewest) {
    patches = Math.max(fewest, 2 ** Math.ceil(Math.log2(patches) - 1));
    coarse = { settings: { ...settings, H: 2 / patches }, options: { ...options, errors: false } };
  }
  return coarse === wanted ? undefined : coarse;
}
