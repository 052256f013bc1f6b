import { METHOD_SETTINGS } from "./scene.ts";
import { didYouMean } from "../solver/didYouMean.ts";
import { OWN_SETTINGS } from "./own/ownProblem.ts";
import { ownUses } from "./own/withOwnProblem.ts";
import { highestReynolds, isFilm, SCENES } from "./scenes.ts";
import { InputError } from "../solver/inputError.ts";
import { METHODS } from "../solver/methods/methods.ts";
import { foldWord, parseInRange, quote } from "../settings/parse.ts";
import { parseSetting, SCHEMA, SETTING_NAMES, type SettingName, type Settings } from "../settings/schema.ts";

/** Finds a setting by its name in any letter case. */
function findSettingName(word: string): SettingName | undefined {
  return SETTING_NAMES.find((name) => foldWord(name) === foldWord(word));
}

/** Their ranges depend on the other settings. */
const READ_LAST: (SettingName | undefined)[] = ["reynolds", "dt", "end"];
export const IN_TIME: SettingName[] = ["dt", "end", "upwind"];

/** Keeps every good value and names each bad one. The ranges are those of the `implied` scene, unless one is named. */
export function readSettings(
  input: object,
  implied = SCHEMA.scene.fallback,
): { given: Partial<Settings>; problems: string[] } {
  const given: Partial<Settings> = {};
  const problems: string[] = [];
  const isLate = ([word]: [string, unknown]) => Number(READ_LAST.includes(findSettingName(word)));
  for (const [word, value] of Object.entries(input).sort((a, b) => isLate(a) - isLate(b))) {
    if (value === undefined) continue;
    try {
      const name = findSettingName(word);
      if (!name)
        throw new InputError(`There is no setting ${quote(word)}.${didYouMean(word, SETTING_NAMES)}`);
      if (name === "reynolds")
        parseInRange(name, value, 0, highestReynolds(withDefaults({ scene: implied, ...given })));
      const range = SCENES[given.scene ?? implied].ranges?.[name];
      if (range) parseInRange(name, value, ...range);
      Object.assign(given, { [name]: parseSetting(name, value) });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      problems.push(error.message);
    }
  }
  return { given, problems };
}

const FALLBACKS = Object.fromEntries(SETTING_NAMES.map((name) => [name, SCHEMA[name].fallback]));

/** Fills in what was not given: the scene's defaults first, then the general ones. */
export function withDefaults(given: Partial<Settings>): Settings {
  const own = OWN_SETTINGS.some((name) => given[name] !== undefined && given[name] !== "") && {
    problem: "own",
  };
  const typedMethod = given.weights !== undefined && { stab: "own" };
  const chosen = {
    ...SCENES[given.scene ?? SCHEMA.scene.fallback].defaults?.(given),
    ...own,
    ...typedMethod,
    ...given,
  };
  return { ...FALLBACKS, gamma0: chosen.gamma ?? SCHEMA.gamma.fallback, ...chosen } as Settings;
}

/** Complete settings from anything typed. Throws an InputError at the first bad value. */
export function resolveSettings(input: object): Settings {
  const { given, problems } = readSettings(input);
  if (problems.length > 0) throw new InputError(problems[0]);
  return withDefaults(given);
}

/** The settings that have an effect in this scene and problem, with some method. */
export function settingsOfScene(settings: Settings): readonly SettingName[] {
  const scene = SCENES[settings.scene];
  const uses = settings.problem === "own" ? ownUses(scene, settings) : scene.uses;
  // A scene that lists dt itself has a scheme of its own.
  return isFilm(settings) && !uses.includes("dt") ? [...uses, ...IN_TIME] : uses;
}

/** The settings that have an effect, in this scene and with this method. */
export function settingsInUse(settings: Settings): SettingName[] {
  const ofMethods: readonly SettingName[] = METHOD_SETTINGS;
  const ofMethod: readonly SettingName[] = ["stab", ...METHODS[settings.stab].uses];
  const uses = settingsOfScene(settings);
  return SETTING_NAMES.filter(
    (name) =>
      name === "scene" || (uses.includes(name) && (ofMethod.includes(name) || !ofMethods.includes(name))),
  );
}

export function effectiveSettings(settings: Settings): Partial<Settings> {
  return Object.fromEntries(settingsInUse(settings).map((name) => [name, settings[name]]));
}
