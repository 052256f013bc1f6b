/** The names that a formula may use, in all their spellings. */
import { apply, type Expression, number } from "./expression.ts";
import { type FunctionName, FUNCTIONS } from "./operations.ts";

export interface Variable {
  /** As in "x" or "h_tau". The underscore may be left out, and a Greek letter typed as such. */
  name: string;
  /** The name itself by default. */
  tex?: string;
  aliases?: readonly string[];
}

export interface Vocabulary {
  /** What messages call the formula, as in "The force". */
  subject: string;
  /** In the order in which a formula takes their values. With x and y come r and θ. */
  variables: readonly Variable[];
}

export const X_Y: readonly Variable[] = [{ name: "x" }, { name: "y" }];
export const X_Y_T: readonly Variable[] = [...X_Y, { name: "t" }];

export const GREEK: Record<string, string> = {
  pi: "π",
  theta: "θ",
  tau: "τ",
  gamma: "γ",
  mu: "μ",
  nu: "ν",
  rho: "ρ",
};

/** What NumPy, MATLAB, C, UFL and TeX call our functions. */
const ALIASES: Partial<Record<FunctionName, string[]>> = {
  abs: ["fabs", "absolute"],
  sign: ["sgn"],
  ln: ["log", "log_e"],
  log10: ["lg", "log_10"],
  log2: ["log_2"],
  csc: ["cosec"],
  asin: ["arcsin"],
  acos: ["arccos"],
  atan: ["arctan"],
  asinh: ["arcsinh", "arsinh"],
  acosh: ["arccosh", "arcosh"],
  atanh: ["arctanh", "artanh"],
  atan2: ["arctan2", "atan_2"],
  min: ["minimum", "fmin", "min_value"],
  max: ["maximum", "fmax", "max_value"],
  pow: ["power"],
  fmod: ["rem"],
  where: ["conditional"],
};

export type Meaning =
  | { kind: "value"; expression: Expression }
  | { kind: "function"; name: FunctionName }
  | { kind: "symbol"; text: string };

function spellingsOf(name: string): string[] {
  const greek = name.replace(/[a-z]+/g, (word) => (Object.hasOwn(GREEK, word) ? GREEK[word] : word));
  return [name, greek].flatMap((spelling) => [spelling, spelling.replaceAll("_", "")]);
}

const namesOfVariables = new WeakMap<readonly Variable[], Map<string, Meaning>>();

/** A map, so that "constructor" is as unknown as any other word. */
export function namesIn({ variables }: Vocabulary): Map<string, Meaning> {
  const names = namesOfVariables.get(variables) ?? new Map<string, Meaning>();
  if (names.size > 0) return names;
  namesOfVariables.set(variables, names);
  function define(spellings: string[], meaning: Meaning): void {
    for (const spelling of spellings.flatMap(spellingsOf))
      if (!names.has(spelling)) names.set(spelling, meaning);
  }
  const shorthand = (spellings: string[], tex: string, meaning: Expression) =>
    define(spellings, { kind: "value", expression: { kind: "shorthand", tex, meaning } });

  const nodes = new Map<string, Expression>();
  variables.forEach(({ name, tex = name, aliases = [] }, index) => {
    const expression: Expression = { kind: "variable", index, tex };
    nodes.set(name, expression);
    define([name, ...aliases], { kind: "value", expression });
  });
  const [x, y] = [nodes.get("x"), nodes.get("y")];
  if (x && y) {
    shorthand(["r"], "r", apply("hypot", x, y));
    shorthand(["theta"], "\\theta", apply("atan2", y, x));
  }
  shorthand(["pi", "m_pi", "dolfin_pi"], "\\pi", number(Math.PI));
  shorthand(["e"], "e", number(Math.E));
  for (const name of Object.keys(FUNCTIONS) as FunctionName[])
    define([name, ...(ALIASES[name] ?? [])], { kind: "function", name });
  for (const text of ["and", "or", "not"]) define([text], { kind: "symbol", text });
  return names;
}
