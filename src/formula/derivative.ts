/** Symbolic derivatives, by the chain rule. */
import { apply, type Expression, number } from "./expression.ts";
import { type Formula, parseFormula, toFormula, variableIndex } from "./formula.ts";
import { type Operation, OPERATIONS } from "./operations.ts";

/** These take one operand or the other, and so one derivative or the other. */
type Selection = "min" | "max" | "and" | "or" | "where";

const DIFFERENCE = ["1", "-1"];
const POWER = ["b a^(b - 1)", "a^b ln(a)"];

/** The derivatives of each operation by its operands a and b. */
const PARTIALS: Record<Exclude<Operation, Selection>, string[]> = {
  "+": ["1", "1"],
  "-": DIFFERENCE,
  "*": ["b", "a"],
  "/": ["1/b", "-a/b²"],
  "^": POWER,
  negative: ["-1"],
  "=": DIFFERENCE,
  "<": DIFFERENCE,
  "≤": DIFFERENCE,
  not: ["-1"],
  sqrt: ["1/(2 sqrt(a))"],
  cbrt: ["1/(3 cbrt(a)²)"],
  abs: ["sign(a)"],
  sign: ["0"],
  floor: ["0"],
  ceil: ["0"],
  round: ["0"],
  exp: ["exp(a)"],
  ln: ["1/a"],
  log10: ["1/(a ln(10))"],
  log2: ["1/(a ln(2))"],
  sin: ["cos(a)"],
  cos: ["-sin(a)"],
  tan: ["sec(a)²"],
  cot: ["-csc(a)²"],
  sec: ["sec(a) tan(a)"],
  csc: ["-csc(a) cot(a)"],
  asin: ["1/sqrt(1 - a²)"],
  acos: ["-1/sqrt(1 - a²)"],
  atan: ["1/(1 + a²)"],
  sinh: ["cosh(a)"],
  cosh: ["sinh(a)"],
  tanh: ["sech(a)²"],
  sech: ["-sech(a) tanh(a)"],
  asinh: ["1/sqrt(a² + 1)"],
  acosh: ["1/sqrt(a² - 1)"],
  atanh: ["1/(1 - a²)"],
  square: ["2a"],
  hypot: ["a/hypot(a, b)", "b/hypot(a, b)"],
  atan2: ["b/(a² + b²)", "-a/(a² + b²)"],
  pow: POWER,
  root: ["-root(a, b) ln(b)/a²", "root(a, b)/(a b)"],
  mod: ["1", "-floor(a/b)"],
  fmod: ["1", "(fmod(a, b) - a)/b"],
};

const OPERANDS = { subject: "A rule of differentiation", variables: [{ name: "a" }, { name: "b" }] };
const rules = new Map<string, Expression>();

const is = (node: Expression, value: number) => node.kind === "number" && node.value === value;

/** Dropping zero terms matters: 0 · ln(x) in the derivative of x² would have no value for x ≤ 0. */
function simplified(name: Operation, ...operands: Expression[]): Expression {
  const [a, b, c] = operands;
  if (operands.every((node) => node.kind === "number"))
    return number(OPERATIONS[name](...operands.map(({ value }) => value)));
  if (name === "+" && is(a, 0)) return b;
  if ((name === "+" || name === "-") && is(b, 0)) return a;
  if ((name === "*" && is(b, 0)) || ((name === "*" || name === "/") && is(a, 0))) return number(0);
  if (name === "*" && is(a, 1)) return b;
  if ((name === "*" || name === "/" || name === "^") && is(b, 1)) return a;
  if (name === "^" && is(b, 0)) return number(1);
  if (name === "where" && is(b, 0) && is(c, 0)) return b;
  return apply(name, ...operands);
}

function partial(rule: string, operands: Expression[]): Expression {
  function filledIn(node: Expression): Expression {
    if (node.kind === "variable") return operands[node.index];
    return node.kind === "operation" ? simplified(node.name, ...node.operands.map(filledIn)) : node;
  }
  const expression = rules.get(rule) ?? parseFormula(rule, OPERANDS).expression;
  rules.set(rule, expression);
  return filledIn(expression);
}

function differentiate(expression: Expression, index: number): Expression {
  const known = new Map<Expression, Expression>();

  function chainRule(node: Expression): Expression {
    if (node.kind === "number") return number(0);
    if (node.kind === "variable") return number(node.index === index ? 1 : 0);
    if (node.kind === "shorthand") return slope(node.meaning);
    const { name, operands } = node;
    const [a, b, c] = operands;
    if (name === "where") return simplified(name, a, slope(b), slope(c));
    if (name === "min" || name === "or") return simplified("where", apply("<", a, b), slope(a), slope(b));
    if (name === "max" || name === "and") return simplified("where", apply("<", b, a), slope(a), slope(b));
    return PARTIALS[name]
      .map((rule, k) => simplified("*", partial(rule, operands), slope(operands[k])))
      .reduce((sum, term) => simplified("+", sum, term));
  }

  function slope(node: Expression): Expression {
    const result = known.get(node) ?? chainRule(node);
    known.set(node, result);
    return result;
  }

  return slope(expression);
}

/** By each of the variables in turn: `derivative(f, "x", "y")` is ∂²f/∂x∂y. Jumps and kinks add nothing. */
export function derivative({ expression, vocabulary }: Formula, ...variables: string[]): Formula {
  const result = variables.reduce(
    (node, name) => differentiate(node, variableIndex(vocabulary, name)),
    expression,
  );
  return toFormula({ kind: "expression", expression: result }, vocabulary);
}
