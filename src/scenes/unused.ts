/** Which settings have no effect, and why. */
import { SCENE_NAMES, SETTING_NAMES, type SettingName, type Settings } from "../settings/schema.ts";
import { findShape } from "../settings/shapes.ts";
import type { Notice } from "../solver/inputError.ts";
import { METHODS, usesGamma0 } from "../solver/methods/methods.ts";
import { IN_TIME, settingsInUse, settingsOfScene } from "./resolve.ts";
import { isFilm, SCENES } from "./scenes.ts";

const listOf = (words: string[]): string => new Intl.ListFormat("en-GB").format(words);

/** Whether the scene has the setting and the method has no use for it. */
export function isUnusedByMethod(name: SettingName, settings: Settings): boolean {
  if (!settingsOfScene(settings).includes(name)) return false;
  // Only the methods with terms on edges tell anisotropic cells from others.
  if (name === "anisotropicAbove") return !METHODS[settings.stab].uses.includes("gamma0");
  return name === "gamma0" ? !usesGamma0(settings) : !settingsInUse(settings).includes(name);
}

/** The rest of a sentence that starts with the setting's name. Nothing if it has an effect. */
export function whyUnused(name: SettingName, settings: Settings): string | undefined {
  const { scene, stab, shape, problem } = settings;
  if (name === "scene") return undefined;
  if (!settingsOfScene(settings).includes(name)) {
    if (SCENES[scene].uses.includes(name)) return `has no effect with problem ${problem}.`;
    if (IN_TIME.includes(name) && !isFilm(settings)) return "has no effect on a steady flow.";
    if (problem !== "own" && settingsOfScene({ ...settings, problem: "own" }).includes(name))
      return `has no effect in the scene ${scene} without problem own.`;
    const users = SCENE_NAMES.filter((other) => SCENES[other].uses.includes(name));
    const hint =
      users.length === 1 || users.length === 2
        ? ` It belongs to the scene${users.length > 1 ? "s" : ""} ${listOf(users)}.`
        : "";
    return `has no effect in the scene ${scene}.${hint}`;
  }
  if (isUnusedByMethod(name, settings)) return `has no effect with stab ${stab}.`;
  if ((name === "inflow" || name === "outflow") && problem === "manufactured")
    return `has no effect with problem ${problem}. It belongs to problem flow.`;
  if (name === "radius" && SCENES[scene].uses.includes("shape") && !findShape(shape))
    return "has no effect on a shape that is a formula, which has its own size.";
  return undefined;
}

/** One notice for each setting that was given in vain. */
export function unusedNotices(given: Partial<Settings>, settings: Settings): Notice[] {
  return SETTING_NAMES.flatMap((name) => {
    const why = given[name] !== undefined && given[name] !== "" && whyUnused(name, settings);
    return why ? { message: `${name} ${why}` } : [];
  });
}
