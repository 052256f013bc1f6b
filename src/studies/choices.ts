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

export const fallbackOf = ({ options, fallback }: StudyChoice): string => fallback ?? options[0].value;

/** Fills in what was not given. Throws an InputError at an unknown name or value. */
export function readChoices({ choices }: Study, given: Readonly<Record<string, string>> = {}): Chosen {
  const names = Object.keys(choices);
  const chosen = Object.fromEntries(names.map((name) => [name, fallbackOf(choices[name])]));
  for (const [word, value] of Object.entries(given)) {
    const name = names.find((name) => foldWord(name) === foldWord(word));
    if (!name)
      throw new InputError(
        `This study has no choice ${quote(word)}. It has ${names.join(", ")}.${didYouMean(word, [...names, "format"])}`,
      );
    const values = choices[name].options.map((option) => option.value);
    chosen[name] =
      values.find((known) => parseNumber(known) === parseNumber(value)) ?? parseChoice(name, value, values);
  }
  return chosen;
}
