/** The study on show and its choices, as the link parameter `study` holds them: "table2,reading:printed". */
import { parseChoice } from "../../../settings/parse.ts";
import { InputError } from "../../../solver/inputError.ts";
import { fallbackOf, readChoices } from "../../../studies/choices.ts";
import { STUDIES, STUDY_NAMES, type StudyName } from "../../../studies/studies.ts";
import type { Chosen } from "../../../studies/study.ts";

export interface Selection {
  name: StudyName;
  chosen: Chosen;
}

/** Keeps every good part and names each bad one. */
export function readSelection(text: string): Selection & { problems: string[] } {
  const [word, ...pairs] = text.split(",");
  const problems: string[] = [];
  function attempt(read: () => void): void {
    try {
      read();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      problems.push(error.message);
    }
  }
  let name = STUDY_NAMES[0];
  attempt(() => (name = parseChoice("study", word || name, STUDY_NAMES)));
  let chosen = readChoices(STUDIES[name]);
  for (const pair of problems.length > 0 ? [] : pairs) {
    const [choice, value = ""] = pair.split(":");
    attempt(() => (chosen = readChoices(STUDIES[name], { ...chosen, [choice]: value })));
  }
  return { name, chosen, problems };
}

/** Leaves out the defaults. */
export function selectionText({ name, chosen }: Selection): string {
  const changed = Object.entries(chosen).filter(
    ([choice, value]) => value !== fallbackOf(STUDIES[name].choices[choice]),
  );
  return [name, ...changed.map((pair) => pair.join(":"))].join(",");
}
