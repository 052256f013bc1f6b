/** Reads the terms of a method of one's own: "mean: H^2 h_n; jump: H^2 h_n; cell: H^2". */
import { type Formula, parseExpressions } from "../../formula/formula.ts";
import { FormulaError } from "../../formula/formulaError.ts";
import { splitFormulas } from "../../formula/splitFormulas.ts";
import type { Vocabulary } from "../../formula/vocabulary.ts";
import { didYouMean } from "../didYouMean.ts";

/** Without "everywhere", a term acts where it does in S and S_cell. */
export const TERM_NAMES = ["mean", "jump", "jump everywhere", "cell", "cell everywhere"] as const;
type TermName = (typeof TERM_NAMES)[number];

export interface TypedTerm {
  kind: "mean" | "jump" | "cell";
  everywhere: boolean;
  /** The formulas as they were typed. */
  text: string;
  /** One weight, or one across and one along the edge. For a cell, that is its longest edge. */
  formulas: Formula[];
}

const SUBJECT = "The text of the weights";

export const SIZES: Vocabulary = {
  subject: SUBJECT,
  variables: [
    { name: "h_n" },
    { name: "h_tau", tex: String.raw`h_\tau`, aliases: ["h_t"] },
    { name: "H" },
    { name: "h_max", tex: String.raw`h_{\max}`, aliases: ["longest"] },
    { name: "h_min", tex: String.raw`h_{\min}`, aliases: ["shortest"] },
    { name: "area", tex: "|K|" },
  ],
};

function readName(typed: string, refuse: (reason: string) => never): TermName {
  const word = typed.trim().toLowerCase().replace(/\s+/g, " ");
  const hint = didYouMean(word, TERM_NAMES);
  return (
    TERM_NAMES.find((name) => name === word) ??
    refuse(`the terms are mean, jump and cell, and "everywhere" may follow the last two.${hint}`)
  );
}

/** `start` is where the clause stands in the whole text. */
function readTerm(clause: string, start: number, earlier: TypedTerm[]): TypedTerm {
  const colon = clause.search(/[:=]/);
  function refuse(reason: string, from = clause.search(/\S/), to = colon < 0 ? clause.length : colon): never {
    throw new FormulaError(reason, { start: start + from, end: start + to }, SUBJECT);
  }
  if (colon < 0) refuse('a term starts with its name, as in "mean: H^2 h_n".');
  const name = readName(clause.slice(0, colon), refuse);
  const kind = name === "mean" ? name : name.startsWith("jump") ? "jump" : "cell";
  if (earlier.some((term) => term.kind === kind)) refuse(`there is a ${kind} term already.`);
  const text = clause.slice(colon + 1);
  // Asking for one formula lets "0,5 H" be a decimal, and not two weights.
  const count = splitFormulas(text, 1).length > 1 ? splitFormulas(text, 2).length : 1;
  if (count > (kind === "jump" ? 1 : 2)) {
    const wanted = kind === "jump" ? "one weight" : "one weight, or one across and one along";
    refuse(`the ${kind} term takes ${wanted}, not ${count}.`, colon + 1, clause.length);
  }
  try {
    return {
      kind,
      everywhere: name !== kind,
      text: text.trim(),
      formulas: parseExpressions(text, count, SIZES),
    };
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    return refuse(error.reason, colon + 1 + error.span.start, colon + 1 + error.span.end);
  }
}

/** Throws a FormulaError that points at the first fault. */
export function readWeights(text: string): TypedTerm[] {
  const terms: TypedTerm[] = [];
  for (const { 0: clause, index } of text.matchAll(/[^;\n]+/g))
    if (clause.trim()) terms.push(readTerm(clause, index, terms));
  if (terms.length > 0) return terms;
  throw new FormulaError(
    'it has no term. Try "mean: H^2 h_n; jump: H^2 h_n".',
    { start: 0, end: 0 },
    SUBJECT,
  );
}
