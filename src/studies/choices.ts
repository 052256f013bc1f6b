/** The choices that several studies offer, and how choices are read. */
import { SCENES, type SceneName } from "../scenes/scenes.ts";
import { foldWord, formatPatchSize, parseChoice, parseNumber, quote } from "../settings/parse.ts";
import { didYouMean } from "../solver/didYouMean.ts";
import { InputError } from "../solver/inputError.ts";
import type { Chosen, Study, StudyChoice } from "./study.ts";

export const READING: StudyChoice = {
  label: "Set-up",
  options: [
    { value: "reproduced", label: "As reproduced" },
    { value: "printed", label: "As printed" },
  ],
};

/** One detail of the set-up, which follows `reading` unless it is given. Each option is a value and its label. */
export const convention = (
  label: string,
  reproduced: [string, string],
  printed: [string, string],
): StudyChoice => ({
  label,
  options: [reproduced, printed].map(([value, label]) => ({ value, label })),
  follows: "reading",
});

export const plainChoice = (label: string, values: readonly string[], fallback?: string): StudyChoice => ({
  label,
  options: values.map((value) => ({ value, label: value })),
  fallback,
});

export const patchSizeChoice = (label: string, sizes: readonly number[], fallback: number): StudyChoice =>
  plainChoice(label, sizes.map(formatPatchSize), formatPatchSize(fallback));

export const sceneChoice = (...names: SceneName[]): StudyChoice => ({
  label: "Scene",
  options: names.map((value) => ({ value, label: SCENES[value].title })),
});

/** Halves H from `coarsest` to `finest`. */
export function halvings(coarsest: number, finest: number): number[] {
  return Array.from({ length: Math.round(Math.log2(coarsest / finest)) + 1 }, (_, k) => coarsest / 2 ** k);
}

/** `chosen` holds the choices before this one. */
export function fallbackOf({ choices }: Study, name: string, chosen: Chosen): string {
  const { options, fallback, follows } = choices[name];
  const place = follows ? choices[follows].options.findIndex(({ value }) => value === chosen[follows]) : 0;
  return fallback ?? options[place].value;
}

/** Fills in what was not given. Throws an InputError at an unknown name or value. */
export function readChoices(study: Study, given: Readonly<Record<string, string>> = {}): Chosen {
  const { choices } = study;
  const names = Object.keys(choices);
  const read: Record<string, string> = {};
  for (const [word, value] of Object.entries(given)) {
    const name = names.find((name) => foldWord(name) === foldWord(word));
    if (!name)
      throw new InputError(
        `This study has no choice ${quote(word)}. It has ${names.join(", ")}.${didYouMean(word, [...names, "format"])}`,
      );
    const values = choices[name].options.map((option) => option.value);
    read[name] =
      values.find((known) => parseNumber(known) === parseNumber(value)) ?? parseChoice(name, value, values);
  }
  const chosen: Record<string, string> = {};
  for (const name of names) chosen[name] = read[name] ?? fallbackOf(study, name, chosen);
  return chosen;
}

/** The names of the choices that differ from their defaults. */
export const changedChoices = (study: Study, chosen: Chosen): string[] =>
  Object.keys(chosen).filter((name) => chosen[name] !== fallbackOf(study, name, chosen));
