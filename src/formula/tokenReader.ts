import { fail } from "./formulaError.ts";
import type { Token } from "./tokens.ts";

export const DEEPEST_NESTING = 32;
export const COMPARISONS = ["<", "≤", ">", "≥", "="];

/** A parser's place among the tokens, and among their brackets. */
export class TokenReader {
  private at = 0;
  private depth = 0;
  /** Inside |…|, a bar after a value closes it. */
  private inBars = false;

  constructor(private readonly tokens: Token[]) {}

  get next(): Token {
    return this.peek(0);
  }

  peek(ahead: number): Token {
    return this.tokens[Math.min(this.at + ahead, this.tokens.length - 1)];
  }

  advance(): Token {
    return this.tokens[this.at++];
  }

  take(...symbols: string[]): Token | undefined {
    return this.next.kind === "symbol" && symbols.includes(this.next.text) ? this.advance() : undefined;
  }

  /** After a value, | and || mean "or" if a comparison comes before the next bar, as in x < 0 | y < 0. */
  private barsOfOr(): number {
    if (this.next.text !== "|" || this.inBars) return 0;
    const bars = this.peek(1).text === "|" ? 2 : 1;
    const later = this.tokens
      .slice(this.at + bars)
      .find(({ text }) => text === "|" || COMPARISONS.includes(text));
    return later && later.text !== "|" ? bars : 0;
  }

  takeOr(): Token | undefined {
    const [bar, bars] = [this.next, this.barsOfOr()];
    this.at += bars;
    return bars > 0 ? bar : this.take("or");
  }

  /** Whether a bar follows that, after a value, starts an absolute value. */
  opensBars(): boolean {
    return this.next.text === "|" && !this.inBars && this.barsOfOr() === 0;
  }

  nested<Value>(place: Token, read: () => Value): Value {
    if (++this.depth > DEEPEST_NESTING) fail(`it is nested more than ${DEEPEST_NESTING} deep.`, place);
    const value = read();
    this.depth--;
    return value;
  }

  refuseSeparator(): void {
    if (this.next.text === ",")
      fail("a comma only separates arguments. Write decimals with a point.", this.next);
    if (this.next.text === ":") fail('a colon needs a "?" before it, as in x < 0 ? 1 : 2.', this.next);
    if (this.next.text === "not") fail('"not" must stand before a comparison.', this.next);
  }

  /** What stands between an opening bracket or bar and its partner. */
  enclosed<Value>(open: Token, read: () => Value): Value {
    const outer = this.inBars;
    this.inBars = open.text === "|";
    const inside = this.nested(open, read);
    this.refuseSeparator();
    if (!this.take(this.inBars ? "|" : ")"))
      fail(`this ${this.inBars ? "bar" : "bracket"} is never closed.`, open);
    this.inBars = outer;
    return inside;
  }
}
