/** Formulas as people type or paste them, in any set of variables. */
import { InputError } from "../solver/inputError.ts";
import { compile, type Expression } from "./expression.ts";
import { fail, FormulaError } from "./formulaError.ts";
import type { Parsed } from "./parsed.ts";
import { parse } from "./parser.ts";
import { splitFormulas } from "./splitFormulas.ts";
import { tokenise } from "./tokens.ts";
import { type Vocabulary, X_Y } from "./vocabulary.ts";

export const LONGEST_FORMULA = 500;

export interface Formula extends Parsed {
  /** Takes the variables in the vocabulary's order. Those left out are 0. */
  value(...values: number[]): number;
  vocabulary: Vocabulary;
}

const SHAPE: Vocabulary = { subject: "The shape's formula", variables: X_Y };

export function toFormula({ kind, expression }: Parsed, vocabulary: Vocabulary): Formula {
  return { kind, expression, vocabulary, value: compile(expression, vocabulary.variables.length) };
}

/** Names the subject in errors, whose places count from `offset`. */
function reading<Value>({ subject }: Vocabulary, offset: number, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    throw new FormulaError(
      error.reason,
      { start: offset + error.span.start, end: offset + error.span.end },
      subject,
    );
  }
}

function requireShort(text: string, longest: number): void {
  if (text.length > longest)
    fail(`it is longer than ${longest} characters.`, { start: longest, end: text.length });
}

function readFormula(text: string, vocabulary: Vocabulary): Formula {
  requireShort(text, LONGEST_FORMULA);
  const tokens = tokenise(text, vocabulary);
  if (tokens.length === 1)
    fail(vocabulary === SHAPE ? "it is empty. Try x² + y² < 0.16." : "it is empty.", tokens[0]);
  return toFormula(parse(tokens), vocabulary);
}

/** An expression, a condition or an equation. Throws a FormulaError that points at the first fault. */
export function parseFormula(text: string, vocabulary = SHAPE): Formula {
  return reading(vocabulary, 0, () => readFormula(text, vocabulary));
}

/** Exactly `count` expressions, as in "4y(1 − y), 0". Comparisons are refused. */
export function parseExpressions(text: string, count: number, vocabulary: Vocabulary): Formula[] {
  reading(vocabulary, 0, () => requireShort(text, count * (LONGEST_FORMULA + 2)));
  const spans = splitFormulas(text, count);
  if (spans.length !== count) {
    const wanted = count === 1 ? "one formula" : `${count} formulas with commas between them`;
    throw new InputError(`${vocabulary.subject} needs ${wanted}, not ${spans.length}.`);
  }
  return spans.map(({ start, end }) =>
    reading(vocabulary, start, () => {
      const formula = readFormula(text.slice(start, end), vocabulary);
      if (formula.kind === "expression") return formula;
      fail("a number is needed here, not a comparison. For cases, write where(x < 0, 1, 2).", {
        start: 0,
        end: end - start,
      });
    }),
  );
}

export function variableIndex({ variables }: Vocabulary, name: string): number {
  const index = variables.findIndex((variable) => variable.name === name);
  if (index < 0) throw new Error(`The formula has no variable ${name}.`);
  return index;
}

/** Whether the variable occurs, be it only through r or θ. */
export function dependsOn({ expression, vocabulary }: Formula, name: string): boolean {
  const index = variableIndex(vocabulary, name);
  // A set visits what is added to it on the way, and shared parts only once.
  const nodes = new Set<Expression>([expression]);
  for (const node of nodes) {
    if (node.kind === "variable" && node.index === index) return true;
    if (node.kind === "shorthand") nodes.add(node.meaning);
    if (node.kind === "operation") for (const operand of node.operands) nodes.add(operand);
  }
  return false;
}
