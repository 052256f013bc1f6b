/** A formula as TeX. It is built from the tree, so nothing that was typed gets through as a command. */
import type { Expression } from "./expression.ts";
import type { Formula } from "./formula.ts";
import type { Operation } from "./operations.ts";

/** How tightly a piece holds together. */
const [OR, AND, COMPARISON, SUM, PRODUCT, POWER, ATOM] = [0, 1, 2, 3, 4, 5, 6];
type Piece = [tex: string, binding: number];

const COMMANDS: Partial<Record<Operation, string>> = {
  asin: "\\arcsin",
  acos: "\\arccos",
  atan: "\\arctan",
  log10: "\\log_{10}",
  log2: "\\log_{2}",
};

const bracketed = (tex: string) => `\\left(${tex}\\right)`;

function within(node: Expression, least: number): string {
  const [tex, binding] = piece(node);
  return binding < least ? bracketed(tex) : tex;
}

function numberPiece(value: number): Piece {
  const [digits, exponent] = String(value).split("e");
  if (!exponent) return [digits, value < 0 ? SUM : ATOM];
  return [`${digits === "1" ? "" : `${digits} \\cdot `}10^{${Number(exponent)}}`, value < 0 ? SUM : PRODUCT];
}

function piece(node: Expression): Piece {
  if (node.kind === "number") return numberPiece(node.value);
  if (node.kind !== "operation") return [node.tex, ATOM];
  const { name, operands } = node;
  const [a, b, c] = operands;
  const whole = (operand: Expression) => within(operand, OR);
  switch (name) {
    case "or":
      return [`${whole(a)} \\text{ or } ${whole(b)}`, OR];
    case "and":
      return [`${within(a, AND)} \\text{ and } ${within(b, AND)}`, AND];
    case "not":
      return [`\\text{not } ${within(a, ATOM)}`, AND];
    case "=":
    case "<":
    case "≤":
      return [`${whole(a)} ${name === "≤" ? "\\le" : name} ${whole(b)}`, COMPARISON];
    case "+":
    case "-":
      return [`${whole(a)} ${name} ${within(b, PRODUCT)}`, SUM];
    case "negative":
      return [`-${within(a, PRODUCT)}`, SUM];
    case "*": {
      const isSigned = a.kind === "operation" && a.name === "negative";
      const [left, binding] = isSigned ? piece(a) : [within(a, PRODUCT), PRODUCT];
      const right = within(b, PRODUCT);
      return [`${left} ${/^(\d|\\frac)/.test(right) ? "\\cdot " : ""}${right}`, binding];
    }
    case "/":
      return [`\\frac{${whole(a)}}{${whole(b)}}`, PRODUCT];
    case "^":
    case "pow":
    case "square":
      return [`${within(a, ATOM)}^{${b ? whole(b) : 2}}`, POWER];
    case "sqrt":
      return [`\\sqrt{${whole(a)}}`, POWER];
    case "cbrt":
      return [`\\sqrt[3]{${whole(a)}}`, POWER];
    case "root":
      return [`\\sqrt[{${whole(a)}}]{${whole(b)}}`, POWER];
    case "abs":
      return [`\\left|${whole(a)}\\right|`, ATOM];
    case "where":
      return [
        `\\begin{cases} ${whole(b)} & ${whole(a)} \\\\ ${whole(c)} & \\text{otherwise} \\end{cases}`,
        SUM,
      ];
    default:
      return [
        `${COMMANDS[name] ?? `\\operatorname{${name}}`}${bracketed(operands.map(whole).join(", "))}`,
        POWER,
      ];
  }
}

export const toTex = ({ expression }: Formula): string => piece(expression)[0];
