/** Splits a typed formula into numbers, names and symbols, each in one standard spelling. */
import { FormulaError, type Span } from "./formulaError.ts";
import { BINARY_FUNCTIONS, UNARY_FUNCTIONS, VALUES } from "./vocabulary.ts";

export interface Token extends Span {
  /** An exponent is a run of superscripts, as in x². */
  kind: "number" | "exponent" | "name" | "symbol" | "end";
  text: string;
}

/** Longer spellings come before those that they start with. */
const SPELLINGS = Object.entries({
  "^": ["**", "^", "ˆ"],
  "<": ["<=", "<", "≤", "⩽"],
  ">": [">=", ">", "≥", "⩾"],
  "=": ["==", "="],
  and: ["&&", "&", "∧"],
  "*": ["*", "×", "·", "⋅", "∗", "∙"],
  "/": ["/", "÷", "⁄", "∕"],
  "-": ["-", "−", "‐", "‑", "‒", "–", "—"],
  "(": ["(", "[", "{"],
  ")": [")", "]", "}"],
  ",": [",", ";"],
  "+": ["+"],
  "|": ["|"],
  "√": ["√"],
  or: ["∨"],
}).flatMap(([symbol, spellings]) => spellings.map((spelling) => ({ symbol, spelling })));

const CONNECTIVES = ["and", "or"];
const NAMES = [...VALUES.keys(), ...UNARY_FUNCTIONS.keys(), ...BINARY_FUNCTIONS.keys(), ...CONNECTIVES].sort(
  (a, b) => b.length - a.length,
);
const SUPERSCRIPTS = /^[⁺⁻]?[⁰¹²³⁴-⁹]+/;
const NUMBER = /^(\d+\.?\d*|\.\d+)(e[+\-−]?\d+)?/;

/** Folds case and full-width forms one character at a time, so that every place stays where it was. */
function fold(text: string): string {
  return text.replace(/[A-Z！-～Π]/g, (letter) => letter.normalize("NFKC").toLowerCase());
}

/** A run of letters may hold several names, as "xy" and "pix" do. */
function splitWord(text: string, start: number, word: string): Token[] {
  const tokens: Token[] = [];
  for (let at = start; at < start + word.length; at = tokens[tokens.length - 1].end) {
    const spelling = text[at] === "π" ? "π" : NAMES.find((name) => text.startsWith(name, at));
    if (!spelling) {
      const shown = word.length > 20 ? `${word.slice(0, 20)}…` : word;
      const reason = `"${shown}" is not known. Use x, y, numbers, π and functions such as sqrt, abs, sin or min.`;
      throw new FormulaError(reason, { start, end: start + word.length });
    }
    const kind = CONNECTIVES.includes(spelling) ? "symbol" : "name";
    tokens.push({ kind, text: spelling.replace("π", "pi"), start: at, end: at + spelling.length });
  }
  return tokens;
}

function tokensAt(text: string, start: number): Token[] {
  const rest = text.slice(start);
  const token = (kind: Token["kind"], typed: string, standard: string) => [
    { kind, text: standard.replace("−", "-"), start, end: start + typed.length },
  ];
  const number = NUMBER.exec(rest)?.[0];
  if (number) return token("number", number, number);
  const exponent = SUPERSCRIPTS.exec(rest)?.[0];
  if (exponent) return token("exponent", exponent, exponent.normalize("NFKC"));
  // Between spaces, || can only be "or"; elsewhere it may be two bars, as in ||x| − 1|.
  if (/^\s\|\|\s/.test(text.slice(start - 1))) return token("symbol", "||", "or");
  const known = SPELLINGS.find(({ spelling }) => rest.startsWith(spelling));
  if (known) return token("symbol", known.spelling, known.symbol);
  const word = /^\p{L}+/u.exec(rest)?.[0];
  if (word) return splitWord(text, start, word);
  const [character] = rest;
  const shown = /\p{C}/u.test(character) ? "this invisible character" : `"${character}"`;
  throw new FormulaError(`${shown} has no meaning here.`, { start, end: start + character.length });
}

export function tokenise(typed: string): Token[] {
  let text = fold(typed);
  // Where no function takes two arguments, 0,16 can only be a decimal.
  if (![...BINARY_FUNCTIONS.keys()].some((name) => text.includes(name)))
    text = text.replace(/(\d),(?=\d)/g, "$1.");
  const tokens: Token[] = [];
  for (let at = 0; at < text.length;) {
    if (/[\s\u200b]/.test(text[at])) at++;
    else at = tokens[tokens.push(...tokensAt(text, at)) - 1].end;
  }
  return [...tokens, { kind: "end", text: "", start: text.length, end: text.length }];
}
