/** Splits a typed formula into numbers, names and symbols, each in one standard spelling. */
import { didYouMean } from "../solver/didYouMean.ts";
import { FRACTION, inPlainNotation, type Source } from "./dialects.ts";
import { fail, type Span } from "./formulaError.ts";
import { argumentCount } from "./operations.ts";
import { type Meaning, namesIn, type Vocabulary } from "./vocabulary.ts";

/** An exponent is a run of superscripts, as in x². */
type Content = Meaning | { kind: "number" | "exponent" | "end" };
export type Token = Span & Content & { text: string };

/** Longer spellings come before those that they start with. */
const SPELLINGS = Object.entries({
  "^": ["**", "^", "ˆ"],
  "≤": ["<=", "≤", "⩽", "≦"],
  "≥": [">=", "≥", "⩾", "≧"],
  "=": ["==", "="],
  and: ["&&", "&", "∧"],
  or: ["∨"],
  not: ["~", "¬"],
  "*": ["*", "×", "·", "⋅", "∗", "∙"],
  "/": ["/", "÷", "⁄", "∕"],
  "-": ["-", "−", "‐", "‑", "‒", "–", "—"],
  "(": ["(", "[", "{"],
  ")": [")", "]", "}"],
  ",": [",", ";"],
  "|": ["|", "∣"],
  ...Object.fromEntries([..."<>+√%?:", FRACTION].map((symbol) => [symbol, [symbol]])),
}).flatMap(([symbol, spellings]) => spellings.map((spelling) => ({ symbol, spelling })));

const SUPERSCRIPTS = /^[⁺⁻]?[⁰¹²³⁴-⁹]+/;
const NUMBER = /^(\d+\.?\d*|\.\d+)(e[+\-−]?\d+)?/i;
const WORD = /^\p{L}[\p{L}_]*/u;
/** As in FEniCS, where x[0] and x[1] are the coordinates. */
const INDEXED = /^([xy])\s*\[\s*(\d+)\s*(,\s*:\s*)?\]/i;
/** The left side of "u = …" or "f(x, y) = …". */
const DEFINITION = /^\s*(\p{L}[\p{L}\w]*)\s*(\([\p{L}\s,]*\))?\s*=(?!=)/u;

class Scanner {
  private readonly names: Map<string, Meaning>;
  private readonly longestFirst: string[];
  private readonly text: string;

  constructor(
    private readonly source: Source,
    private readonly vocabulary: Vocabulary,
  ) {
    this.names = namesIn(vocabulary);
    this.longestFirst = [...this.names.keys()].sort((a, b) => b.length - a.length);
    const lowerCase = source.text.toLowerCase();
    const hasArguments = [...this.names].some(
      ([spelling, name]) =>
        name.kind === "function" && argumentCount(name.name) > 1 && lowerCase.includes(spelling),
    );
    // Where no function takes two arguments, 0,16 can only be a decimal.
    this.text = hasArguments ? source.text : source.text.replace(/(\d),(?=\d)/g, "$1.");
  }

  private span(at: number, length: number): Span {
    return { start: this.source.spans[at].start, end: this.source.spans[at + length - 1].end };
  }

  /** Letter case matters only between names that differ in nothing else, as h and H do. */
  private nameAt(at: number): string | undefined {
    const typed = (name: string) => this.text.slice(at, at + name.length);
    const initial = this.text[at].toLowerCase();
    const name = this.longestFirst.find(
      (known) => known[0].toLowerCase() === initial && typed(known).toLowerCase() === known.toLowerCase(),
    );
    return name && this.names.has(typed(name)) ? typed(name) : name;
  }

  /** A run of letters may hold several names, as "xy" and "pix" do. */
  private splitWord(start: number, length: number): string[] | undefined {
    const names: string[] = [];
    for (let at = start; at < start + length;) {
      const name = this.nameAt(at);
      if (!name) return undefined;
      names.push(name);
      at += name.length;
    }
    return names;
  }

  private refuseWord(at: number): never {
    const [word] = /^[\p{L}\w]+/u.exec(this.text.slice(at)) ?? [""];
    const shown = word.length > 20 ? `${word.slice(0, 20)}…` : word;
    const variables = this.vocabulary.variables.map(({ name }) => name);
    const advice =
      didYouMean(word, this.names.keys()) ||
      ` Use ${[...variables, "numbers"].join(", ")}, π and functions such as sqrt, abs, sin or min.`;
    fail(`"${shown}" is not known.${advice}`, this.span(at, word.length));
  }

  /** What stands at a place, with its standard text and the count of its characters. */
  private read(at: number): [Content | undefined, string, number] {
    const rest = this.text.slice(at);
    const number = NUMBER.exec(rest)?.[0];
    if (number) return [{ kind: "number" }, number.replace("−", "-"), number.length];
    const exponent = SUPERSCRIPTS.exec(rest)?.[0];
    if (exponent)
      return [{ kind: "exponent" }, exponent.normalize("NFKC").replace("−", "-"), exponent.length];
    const symbol = (text: string, length: number): [Content, string, number] => [
      { kind: "symbol", text },
      text,
      length,
    ];
    // Between spaces, || can only be "or"; elsewhere it may be two bars, as in ||x| − 1|.
    if (at > 0 && /^\s\|\|\s/.test(this.text.slice(at - 1))) return symbol("or", 2);
    const known = SPELLINGS.find(({ spelling }) => rest.startsWith(spelling));
    if (known) return symbol(known.symbol, known.spelling.length);
    const word = WORD.exec(rest)?.[0];
    if (word) {
      const [first] = this.splitWord(at, word.length) ?? this.refuseWord(at);
      const indexed = INDEXED.exec(rest);
      if (!indexed) return [this.names.get(first), first, first.length];
      const coordinate = first === "x" ? ["x", "y"][Number(indexed[2])] : undefined;
      if (coordinate) return [this.names.get(coordinate), coordinate, indexed[0].length];
      fail("only x[0] and x[1] have an index. They are x and y.", this.span(at, indexed[0].length));
    }
    const [character] = rest;
    const shown = /\p{C}/u.test(character) ? "this invisible character" : `"${character}"`;
    fail(`${shown} has no meaning here.`, this.span(at, character.length));
  }

  /** A name that is being defined, and means nothing yet, is passed over. */
  private firstPlace(): number {
    const [definition, name] = DEFINITION.exec(this.text) ?? [];
    if (!definition) return 0;
    const isNew = !this.splitWord(definition.indexOf(name), name.replace(/\d+$/, "").length);
    return isNew ? definition.length : 0;
  }

  tokens(): Token[] {
    const tokens: Token[] = [];
    for (let at = this.firstPlace(); at < this.text.length; at++) {
      if (/\s/.test(this.text[at])) continue;
      const [content, text, length] = this.read(at);
      tokens.push({ ...(content ?? this.refuseWord(at)), text, ...this.span(at, length) });
      at += length - 1;
    }
    return tokens;
  }
}

export function tokenise(typed: string, vocabulary: Vocabulary): Token[] {
  const tokens = new Scanner(inPlainNotation(typed), vocabulary).tokens();
  return [...tokens, { kind: "end", text: "", start: typed.length, end: typed.length }];
}
