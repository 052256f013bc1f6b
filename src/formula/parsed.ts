/** Numbers and conditions, and the places where each may stand. */
import { apply, type Expression, number } from "./expression.ts";
import { fail } from "./formulaError.ts";
import type { Token } from "./tokens.ts";

export interface Parsed {
  expression: Expression;
  /** A condition is negative where it holds. An equation is its left side less its right. */
  kind: "expression" | "condition" | "equation";
}

export const value = (expression: Expression): Parsed => ({ expression, kind: "expression" });
export const condition = (expression: Expression): Parsed => ({ expression, kind: "condition" });

export function asNumber({ kind, expression }: Parsed, user: Token): Expression {
  if (kind === "expression") return expression;
  fail('a comparison is not a number. Join comparisons with "and" or "or".', user);
}

export function asCondition({ kind, expression }: Parsed, user: Token, where: string): Expression {
  if (kind === "condition") return expression;
  fail(`"${user.text}" needs a comparison with < or > ${where}.`, user);
}

export function compare(left: Parsed, right: Parsed, sign: Token): Expression {
  const sides = [asNumber(left, sign), asNumber(right, sign)];
  if (">≥".includes(sign.text)) sides.reverse();
  return apply(sign.text === "=" ? "=" : "<>".includes(sign.text) ? "<" : "≤", ...sides);
}

/** As in MATLAB and NumPy, a comparison that is a factor is 1 where it holds, and else 0. */
export function multiply(left: Parsed, right: Parsed, sign: Token): Parsed {
  if (left.kind === "condition" && right.kind === "condition")
    return condition(apply("and", left.expression, right.expression));
  const [first, second] = right.kind === "condition" ? [right, left] : [left, right];
  if (first.kind === "condition")
    return value(apply("where", first.expression, asNumber(second, sign), number(0)));
  return value(apply("*", asNumber(left, sign), asNumber(right, sign)));
}
