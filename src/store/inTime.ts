/** What changes about the state when a flow starts or stops running in time. */
import { withDefaults } from "../scenes/resolve.ts";
import { highestReynolds, isFilm, isFlowInTime, type SceneName } from "../scenes/scenes.ts";
import type { Settings } from "../settings/schema.ts";
import { firstScene, type ViewName } from "./viewRules.ts";

/** A view and the settings that were chosen in it. */
export interface Subject {
  view: ViewName;
  given: Partial<Settings>;
}

export const settingsOf = ({ view, given }: Subject): Settings =>
  withDefaults({ scene: firstScene(view), ...given });

export const runsInTime = (subject: Subject): boolean => isFlowInTime(settingsOf(subject));

/** How the scene chooser first opens a scene whose defaults are too fine to watch. */
export const COARSE_OPENINGS: Partial<Record<SceneName, Partial<Settings>>> = {
  street: { dt: 0.01 },
};

/** The same flow when it is steady: without the settings of time, and no faster than a steady one may be. */
export function steadied(subject: Subject): Partial<Settings> {
  const ofTime = ["steady", "dt", "end", "upwind"];
  const given: Partial<Settings> = Object.fromEntries(
    Object.entries(subject.given).filter(([name]) => !ofTime.includes(name)),
  );
  const settings = settingsOf({ ...subject, given });
  if (isFilm(settings)) return subject.given;
  return given.reynolds ? { ...given, reynolds: Math.min(given.reynolds, highestReynolds(settings)) } : given;
}
