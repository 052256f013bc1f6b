/** The study on show and its choices, as the link parameter `study` holds them: "table2,reading:printed". */
import { parseChoice } from "../../../settings/parse.ts";
import { InputError } from "../../../solver/inputError.ts";
import { changedChoices, readChoices } from "../../../studies/choices.ts";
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
  const given: Record<string, string> = {};
  for (const pair of problems.length > 0 ? [] : pairs) {
    const [choice, value = ""] = pair.split(":");
    attempt(() => {
      readChoices(STUDIES[name], { [choice]: value });
      given[choice] = value;
    });
  }
  return { name, chosen: readChoices(STUDIES[name], given), problems };
}

/** Leaves out the defaults. */
export function selectionText({ name, chosen }: Selection): string {
  return [name, ...changedChoices(STUDIES[name], chosen).map((choice) => `${choice}:${chosen[choice]}`)].join(
    ",",
  );
}

/** The choices that follow this one go back to their defaults. */
export function withChoice({ name, chosen }: Selection, choice: string, value: string): Selection {
  const kept = Object.entries(chosen).filter(([other]) => STUDIES[name].choices[other].follows !== choice);
  return { name, chosen: readChoices(STUDIES[name], { ...Object.fromEntries(kept), [choice]: value }) };
}
