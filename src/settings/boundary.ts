/** The language of the setting `boundary`: "inlet: velocity 4y(1-y), 0; top, bottom: slip; outlet: pressure 0". */
import { type Formula, parseExpressions } from "../formula/formula.ts";
import { X_Y_T } from "../formula/vocabulary.ts";
import { didYouMean } from "../solver/didYouMean.ts";
import { InputError } from "../solver/inputError.ts";
import { namesOfParts } from "../solver/mesh/imported/boundaryRoles.ts";
import type { MeshPart } from "../solver/mesh/mesh.ts";
import { quote } from "./parse.ts";

/** How many formulas follow each word. */
const FORMULA_COUNTS = { wall: 0, slip: 0, velocity: 2, parabola: 1, pressure: 1 };
export type ConditionKind = keyof typeof FORMULA_COUNTS;
export const CONDITION_KINDS = Object.keys(FORMULA_COUNTS) as ConditionKind[];

export interface TypedCondition {
  kind: ConditionKind;
  /** What follows the word, as it was typed. */
  text: string;
  /** In x, y and t. */
  formulas: Formula[];
}

/** A part or a group, and what holds there. */
export interface Clause {
  name: string;
  condition: TypedCondition;
}

const FORMS = "wall, slip, velocity F, F, parabola PEAK or pressure F";
const QUOTED = /"(?:[^"]|"")*"/.source;
/** A colon belongs to the name unless a word for a condition follows it. */
const CLAUSE = new RegExp(`^(.*?):\\s*((?:${CONDITION_KINDS.join("|")})(?![a-z_:]).*)$`, "is");

export const formulasOf = (text: string, count: number, subject: string): Formula[] =>
  parseExpressions(text, count, { subject, variables: X_Y_T });

/** Reads "slip" or "velocity 1, 0". `name` is the part's, for messages. */
export function parseCondition(typed: string, name: string): TypedCondition {
  const [, word, text] = /^\s*([a-z-]*)(?<!-)\s*=?\s*(.*?)\s*$/is.exec(typed) ?? ["", "", ""];
  const kind = CONDITION_KINDS.find((known) => known === word.toLowerCase());
  if (!kind) {
    const hint = /^\s*non?[-_ ]?slip/i.test(typed)
      ? ' Did you mean "wall"?'
      : didYouMean(word, CONDITION_KINDS);
    throw new InputError(`The condition on ${quote(name)} must be ${FORMS}, not ${quote(typed)}.${hint}`);
  }
  const count = FORMULA_COUNTS[kind];
  if (count > 0) return { kind, text, formulas: formulasOf(text, count, `The ${kind} on ${quote(name)}`) };
  if (text === "") return { kind, text, formulas: [] };
  throw new InputError(
    `The ${kind} on ${quote(name)} takes no value, but ${quote(text)} follows. Put a semicolon between two parts.`,
  );
}

/** The pieces between the separators that stand outside quotation marks and brackets. */
function splitAt(separators: string, text: string): string[] {
  const pieces = [""];
  let depth = 0;
  for (const [token] of text.matchAll(new RegExp(`${QUOTED}|[^]`, "g"))) {
    depth = Math.max(0, depth + Number("([{".includes(token)) - Number(")]}".includes(token)));
    if (depth === 0 && separators.includes(token)) pieces.push("");
    else pieces[pieces.length - 1] += token;
  }
  return pieces.map((piece) => piece.trim()).filter(Boolean);
}

const unquoted = (name: string) => (/^".*"$/s.test(name) ? name.slice(1, -1).replaceAll('""', '"') : name);
const quoted = (name: string) => (/[;:,"([{]/.test(name) ? `"${name.replaceAll('"', '""')}"` : name);

/** Checks the syntax alone. Whether the parts exist depends on the mesh. */
export function parseBoundary(boundary: string): Clause[] {
  const seen = new Set<string>();
  return splitAt(";\n", boundary).flatMap((text) => {
    // A colon inside quotation marks is hidden from the search.
    const masked = text.replace(new RegExp(QUOTED, "g"), (name) => "_".repeat(name.length));
    const colon = CLAUSE.exec(masked)?.[1].length ?? masked.indexOf(":");
    const names = splitAt(",", text.slice(0, Math.max(0, colon))).map(unquoted);
    if (names.length === 0) {
      throw new InputError(
        `boundary needs a part's name, a colon and a condition, as in "top: velocity 1, 0", not ${quote(text)}.`,
      );
    }
    const condition = parseCondition(text.slice(colon + 1), names[0]);
    return names.map((name) => {
      if (seen.has(name)) throw new InputError(`boundary gives ${quote(name)} two conditions. Keep one.`);
      seen.add(name);
      return { name, condition };
    });
  });
}

export const conditionText = ({ kind, text }: Pick<TypedCondition, "kind" | "text">): string =>
  `${kind} ${text}`.trim();

/** Text that `parseBoundary` reads back, from each part's condition as typed. Walls come last. */
export function boundaryOfParts(
  parts: Pick<MeshPart, "name" | "groups">[],
  texts: (string | undefined)[],
): string {
  return [...new Set(texts)]
    .filter((text) => text !== undefined)
    .sort((a, b) => Number(a === "wall") - Number(b === "wall"))
    .map(
      (text) =>
        `${namesOfParts({ parts }, (part) => texts[part] === text)
          .map(quoted)
          .join(", ")}: ${text}`,
    )
    .join("; ");
}
