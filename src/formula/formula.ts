/**
 * Reads a formula in x and y into nested closures; no text is ever run as JavaScript. From loose to tight:
 *
 *   or, and  ·  < > =  ·  + −  ·  * / and juxtaposition  ·  a sign, √  ·  ^ (from the right), superscripts
 *
 * A comparison becomes a level set that is negative where it holds, so "and" is max and "or" is min.
 */
import { FormulaError, type Span } from "./formulaError.ts";
import { type Token, tokenise } from "./tokens.ts";
import { BINARY_FUNCTIONS, type Field, UNARY_FUNCTIONS, VALUES } from "./vocabulary.ts";

export const LONGEST_FORMULA = 500;
export const DEEPEST_NESTING = 32;

export interface Formula {
  value: Field;
  /** An equation's value is its left side less its right, and it does not say which side is meant. */
  kind: "expression" | "condition" | "equation";
}

const expression = (value: Field): Formula => ({ value, kind: "expression" });
const difference =
  (a: Field, b: Field): Field =>
  (x, y) =>
    a(x, y) - b(x, y);
const combine =
  (apply: (a: number, b: number) => number, a: Field, b: Field): Field =>
  (x, y) =>
    apply(a(x, y), b(x, y));
const raise = (base: number, exponent: number) => (exponent === 2 ? base * base : base ** exponent);

function fail(reason: string, { start, end }: Span): never {
  throw new FormulaError(reason, { start, end });
}

class Parser {
  private at = 0;
  private depth = 0;
  /** Inside |…|, a bar after a value closes it. */
  private inBars = false;

  constructor(private readonly tokens: Token[]) {}

  whole(): Formula {
    const formula = this.either();
    if (this.next.kind === "end") return formula;
    if (this.next.text === ",")
      fail("a comma only separates arguments. Write decimals with a point.", this.next);
    fail("this closes a bracket that was never opened.", this.next);
  }

  private get next(): Token {
    return this.tokens[this.at];
  }

  private take(...symbols: string[]): Token | undefined {
    return this.next.kind === "symbol" && symbols.includes(this.next.text)
      ? this.tokens[this.at++]
      : undefined;
  }

  private nested<Value>(place: Token, read: () => Value): Value {
    if (++this.depth > DEEPEST_NESTING) fail(`it is nested more than ${DEEPEST_NESTING} deep.`, place);
    const value = read();
    this.depth--;
    return value;
  }

  private number({ kind, value }: Formula, user: Token): Field {
    return kind === "expression"
      ? value
      : fail('a comparison is not a number. Join comparisons with "and" or "or".', user);
  }

  private joined(word: string, apply: (a: number, b: number) => number, read: () => Formula): Formula {
    let left = read();
    for (let joint; (joint = this.take(word));) {
      const right = read();
      if (left.kind !== "condition" || right.kind !== "condition")
        fail(`"${word}" needs a comparison with < or > on each side.`, joint);
      left = { kind: "condition", value: combine(apply, left.value, right.value) };
    }
    return left;
  }

  private either(): Formula {
    return this.joined("or", Math.min, () => this.joined("and", Math.max, () => this.comparison()));
  }

  /** a < b < c holds where both of its comparisons do. */
  private comparison(): Formula {
    let left = this.sum();
    let chain: Formula | undefined;
    for (let sign; (sign = this.take("<", ">", "="));) {
      if (chain && (sign.text === "=" || chain.kind === "equation"))
        fail("an equation can have only two sides.", sign);
      const right = this.sum();
      const [a, b] = [this.number(left, sign), this.number(right, sign)];
      const link = sign.text === ">" ? difference(b, a) : difference(a, b);
      const kind = sign.text === "=" ? "equation" : "condition";
      chain = { kind, value: chain ? combine(Math.max, chain.value, link) : link };
      left = right;
    }
    return chain ?? left;
  }

  private sum(): Formula {
    let left = this.product();
    for (let sign; (sign = this.take("+", "-"));) {
      const [a, b] = [this.number(left, sign), this.number(this.product(), sign)];
      left = expression(sign.text === "+" ? (x, y) => a(x, y) + b(x, y) : difference(a, b));
    }
    return left;
  }

  private startsFactor(): boolean {
    const { kind, text } = this.next;
    if (kind === "number") fail("an operator is missing before this number, such as * or ^.", this.next);
    return kind === "name" || text === "(" || text === "√" || (text === "|" && !this.inBars);
  }

  private product(): Formula {
    let left = this.signed();
    for (let sign; (sign = this.take("*", "/") ?? (this.startsFactor() && this.next));) {
      const [a, b] = [this.number(left, sign), this.number(this.signed(), sign)];
      left = expression(sign.text === "/" ? (x, y) => a(x, y) / b(x, y) : (x, y) => a(x, y) * b(x, y));
    }
    return left;
  }

  private operandOf(sign: Token): Field {
    return this.number(
      this.nested(sign, () => this.signed()),
      sign,
    );
  }

  private signed(): Formula {
    const sign = this.take("+", "-", "√");
    if (!sign) return this.power();
    const a = this.operandOf(sign);
    if (sign.text === "√") return expression((x, y) => Math.sqrt(a(x, y)));
    return expression(sign.text === "-" ? (x, y) => -a(x, y) : a);
  }

  private power(): Formula {
    let base = this.atom();
    while (this.next.kind === "exponent") {
      const [a, exponent] = [this.number(base, this.next), Number(this.tokens[this.at++].text)];
      base = expression((x, y) => raise(a(x, y), exponent));
    }
    const sign = this.take("^");
    return sign ? expression(combine(raise, this.number(base, sign), this.operandOf(sign))) : base;
  }

  /** What stands between an opening bracket or bar and its partner. */
  private enclosed<Value>(open: Token, read: () => Value): Value {
    const outer = this.inBars;
    this.inBars = open.text === "|";
    const inside = this.nested(open, read);
    if (this.next.text === ",")
      fail("a comma only separates arguments. Write decimals with a point.", this.next);
    if (!this.take(this.inBars ? "|" : ")"))
      fail(`this ${this.inBars ? "bar" : "bracket"} is never closed.`, open);
    this.inBars = outer;
    return inside;
  }

  private atom(): Formula {
    const token = this.tokens[this.at++];
    if (token.kind === "number") {
      const value = Number(token.text);
      return Number.isFinite(value) ? expression(() => value) : fail("this number is too large.", token);
    }
    if (token.kind === "name") return expression(VALUES.get(token.text) ?? this.call(token));
    if (token.text === "(") return this.enclosed(token, () => this.either());
    if (token.text === "|") {
      const a = this.number(
        this.enclosed(token, () => this.sum()),
        token,
      );
      return expression((x, y) => Math.abs(a(x, y)));
    }
    fail(
      token.kind === "end" ? "it ends where a value should follow." : "a value is missing before this.",
      token,
    );
  }

  private call(name: Token): Field {
    const open = this.take("(") ?? fail(`${name.text} needs brackets, as in ${name.text}(…).`, name);
    const values = this.enclosed(open, () => {
      const list = [this.number(this.either(), name)];
      while (this.take(",")) list.push(this.number(this.either(), name));
      return list;
    });
    const [a] = values;
    const unary = UNARY_FUNCTIONS.get(name.text);
    if (unary && values.length === 1) return (x, y) => unary(a(x, y));
    const binary = BINARY_FUNCTIONS.get(name.text);
    if (binary && (values.length === 2 || (binary.chains && values.length > 2)))
      return values.reduce((left, right) => combine(binary.apply, left, right));
    const wanted = unary ? "one argument" : binary?.chains ? "two or more arguments" : "two arguments";
    fail(`${name.text} takes ${wanted}, not ${values.length}.`, name);
  }
}

/** Throws a FormulaError that points at the first thing that cannot be read. */
export function parseFormula(text: string): Formula {
  if (text.length > LONGEST_FORMULA)
    fail(`it is longer than ${LONGEST_FORMULA} characters.`, { start: LONGEST_FORMULA, end: text.length });
  const tokens = tokenise(text);
  if (tokens.length === 1) fail("it is empty. Try x² + y² < 0.16.", tokens[0]);
  return new Parser(tokens).whole();
}
