/**
 * From tokens to a tree. From loose to tight:
 *
 *   ? :  ·  or, and, not  ·  < > =  ·  + −  ·  * / % and juxtaposition  ·  a sign, √  ·  ^ (from the right), superscripts
 */
import { FRACTION } from "./dialects.ts";
import { apply, type Expression, number } from "./expression.ts";
import { fail } from "./formulaError.ts";
import { argumentCount, CHAINING, type FunctionName, FUNCTIONS } from "./operations.ts";
import { asCondition, asNumber, compare, condition, multiply, type Parsed, value } from "./parsed.ts";
import { COMPARISONS, TokenReader } from "./tokenReader.ts";
import type { Token } from "./tokens.ts";

function isMinusOne(exponent: Expression): boolean {
  if (exponent.kind === "number") return exponent.value === -1;
  if (exponent.kind !== "operation" || exponent.name !== "negative") return false;
  const [size] = exponent.operands;
  return size.kind === "number" && size.value === 1;
}

/** These may be written as in print, without brackets: cos 5θ. */
const PRINTED = /^(a(rc?)?)?(sin|cos|tan|cot|sec|csc)h?$|^(ln|lg|log|exp)$/;

class Parser extends TokenReader {
  whole(): Parsed {
    const parsed = this.choice();
    if (this.next.kind === "end") return parsed;
    this.refuseSeparator();
    fail("this closes a bracket that was never opened.", this.next);
  }

  private choice(): Parsed {
    const first = this.joined("or", () => this.joined("and", () => this.negation()));
    const sign = this.take("?");
    if (!sign) return first;
    const branch = () =>
      asNumber(
        this.nested(sign, () => this.choice()),
        sign,
      );
    const [test, then] = [asCondition(first, sign, "before it"), branch()];
    if (!this.take(":")) fail("this needs a colon after it, as in x < 0 ? 1 : 2.", sign);
    return value(apply("where", test, then, branch()));
  }

  private joined(word: "and" | "or", read: () => Parsed): Parsed {
    let left = read();
    for (let joint; (joint = word === "or" ? this.takeOr() : this.take(word));) {
      const sides = [left, read()].map((side) => asCondition(side, joint, "on each side"));
      left = condition(apply(word, ...sides));
    }
    return left;
  }

  private negation(): Parsed {
    const word = this.take("not");
    if (!word) return this.comparison();
    return condition(
      apply(
        "not",
        asCondition(
          this.nested(word, () => this.negation()),
          word,
          "after it",
        ),
      ),
    );
  }

  /** a < b < c holds where both of its comparisons do. */
  private comparison(): Parsed {
    let left = this.sum();
    let chain: Parsed | undefined;
    for (let sign; (sign = this.take(...COMPARISONS));) {
      if (chain && (sign.text === "=" || chain.kind === "equation"))
        fail("an equation can have only two sides.", sign);
      const right = this.sum();
      const link = compare(left, right, sign);
      const kind = sign.text === "=" ? "equation" : "condition";
      chain = { kind, expression: chain ? apply("and", chain.expression, link) : link };
      left = right;
    }
    return chain ?? left;
  }

  private sum(): Parsed {
    let left = this.product();
    for (let sign; (sign = this.take("+", "-"));)
      left = value(
        apply(sign.text === "+" ? "+" : "-", asNumber(left, sign), asNumber(this.product(), sign)),
      );
    return left;
  }

  private startsFactor(): boolean {
    const { kind, text } = this.next;
    if (kind === "number") fail("an operator is missing before this number, such as * or ^.", this.next);
    return kind === "value" || kind === "function" || ["(", "√", FRACTION].includes(text) || this.opensBars();
  }

  private product(): Parsed {
    let left = this.signed();
    for (let sign; (sign = this.take("*", "/", "%") ?? (this.startsFactor() && this.next));) {
      const right = this.signed();
      if (sign.text !== "/" && sign.text !== "%") left = multiply(left, right, sign);
      else left = value(apply(sign.text === "/" ? "/" : "mod", asNumber(left, sign), asNumber(right, sign)));
    }
    return left;
  }

  private operandOf(sign: Token): Expression {
    return asNumber(
      this.nested(sign, () => this.signed()),
      sign,
    );
  }

  private signed(): Parsed {
    const sign = this.take("+", "-", "√");
    if (!sign) return this.power();
    const operand = this.operandOf(sign);
    return value(sign.text === "+" ? operand : apply(sign.text === "√" ? "sqrt" : "negative", operand));
  }

  private superscript(): Expression | undefined {
    return this.next.kind === "exponent" ? number(Number(this.advance().text)) : undefined;
  }

  private power(): Parsed {
    let base = this.atom();
    for (let sign = this.next, exponent; (exponent = this.superscript()); sign = this.next)
      base = value(apply("^", asNumber(base, sign), exponent));
    const sign = this.take("^");
    return sign ? value(apply("^", asNumber(base, sign), this.operandOf(sign))) : base;
  }

  private atom(): Parsed {
    const token = this.advance();
    if (token.kind === "number") {
      const size = Number(token.text);
      return Number.isFinite(size) ? value(number(size)) : fail("this number is too large.", token);
    }
    if (token.kind === "value") return value(token.expression);
    if (token.kind === "function") return value(this.raisedCall(token, token.name));
    if (token.text === "(") return this.enclosed(token, () => this.choice());
    if (token.text === "|")
      return value(
        apply(
          "abs",
          asNumber(
            this.enclosed(token, () => this.sum()),
            token,
          ),
        ),
      );
    if (["and", "or", "<", "≤", ">", "≥"].includes(token.text) && this.next.text === "(")
      return this.operatorCall(token);
    if (token.text === FRACTION) {
      const part = () =>
        this.next.text === "("
          ? asNumber(this.atom(), token)
          : fail("a fraction needs two parts in braces.", token);
      return value(apply("/", part(), part()));
    }
    fail(
      token.kind === "end" ? "it ends where a value should follow." : "a value is missing before this.",
      token,
    );
  }

  /** An operator before its operands, as in And(lt(x, 0), gt(y, 0)). */
  private operatorCall(sign: Token): Parsed {
    const [left, right] = this.enclosed(this.advance(), () => [
      this.choice(),
      this.take(",") ? this.choice() : fail("a value is missing before this.", sign),
    ]);
    if (sign.text !== "and" && sign.text !== "or") return condition(compare(left, right, sign));
    return condition(
      apply(sign.text, ...[left, right].map((side) => asCondition(side, sign, "on each side"))),
    );
  }

  /** sin²(x) is the square of the sine, and sin⁻¹(x) the arcsine. */
  private raisedCall(token: Token, name: FunctionName): Expression {
    const sign = this.take("^");
    const exponent = sign ? this.operandOf(sign) : this.superscript();
    if (!exponent) return this.call(token, name);
    if (!isMinusOne(exponent)) return apply("^", this.call(token, name), exponent);
    if (Object.hasOwn(FUNCTIONS, `a${name}`)) return this.call(token, `a${name}` as FunctionName);
    fail(
      `the power −1 of ${token.text} could be its inverse. Write 1/${token.text}(…), or name the inverse.`,
      token,
    );
  }

  /** The numbers and variables that follow, as in sin 2x cos y. Refused where the end could be in doubt. */
  private bareArgument(token: Token): Expression {
    const refuse = () => fail(`${token.text} needs brackets, as in ${token.text}(…).`, token);
    const goesOn = () => this.next.kind === "value" || this.next.text === FRACTION;
    if (!PRINTED.test(token.text) || !(goesOn() || this.next.kind === "number")) refuse();
    let argument = this.operandOf(token);
    while (goesOn()) argument = apply("*", argument, this.operandOf(token));
    const { text } = this.next;
    return text === "(" || text === "/" || (text === "*" && this.peek(1).kind !== "function")
      ? refuse()
      : argument;
  }

  private call(token: Token, name: FunctionName): Expression {
    const open = this.take("(");
    if (!open) return apply(name, this.bareArgument(token));
    const operands = this.enclosed(open, () => {
      const first = this.choice();
      const list = [name === "where" ? asCondition(first, token, "first") : asNumber(first, token)];
      while (this.take(",")) list.push(asNumber(this.choice(), token));
      return list;
    });
    const [wanted, chains] = [argumentCount(name), CHAINING.includes(name)];
    if (operands.length === wanted) return apply(name, ...operands);
    if (name === "atan" && operands.length === 2) return apply("atan2", ...operands);
    if (chains && operands.length > 2) return operands.reduce((left, right) => apply(name, left, right));
    const count = chains
      ? "two or more arguments"
      : ["one argument", "two arguments", "three arguments"][wanted - 1];
    fail(`${token.text} takes ${count}, not ${operands.length}.`, token);
  }
}

export const parse = (tokens: Token[]): Parsed => new Parser(tokens).whole();
