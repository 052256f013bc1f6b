/**
 * All that a formula can compute. A comparison is a level set that is negative where it holds, so "and" is
 * max and "or" is min. Where both sides are equal, the sign of zero tells ≤ from <.
 */

const holds = (level: number) => level < 0 || Object.is(level, -0);

const OPERATORS = {
  "+": (a: number, b: number) => a + b,
  "-": (a: number, b: number) => a - b,
  "*": (a: number, b: number) => a * b,
  "/": (a: number, b: number) => a / b,
  "^": (a: number, b: number) => (b === 2 ? a * a : a ** b),
  negative: (a: number) => -a,
  "=": (a: number, b: number) => a - b,
  "<": (a: number, b: number) => a - b + 0,
  "≤": (a: number, b: number) => -(b - a + 0),
  // A side that decides the matter guards the other, which then needs no value.
  and: (a: number, b: number) => (a > 0 && !(b > a) ? a : b > 0 ? b : Math.max(a, b)),
  or: (a: number, b: number) => (a < 0 && !(b < a) ? a : b < 0 ? b : Math.min(a, b)),
  not: (a: number) => -a,
};

export const FUNCTIONS = {
  sqrt: Math.sqrt,
  cbrt: Math.cbrt,
  abs: Math.abs,
  sign: Math.sign,
  floor: Math.floor,
  ceil: Math.ceil,
  round: Math.round,
  exp: Math.exp,
  ln: Math.log,
  log10: Math.log10,
  log2: Math.log2,
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
  cot: (a: number) => 1 / Math.tan(a),
  sec: (a: number) => 1 / Math.cos(a),
  csc: (a: number) => 1 / Math.sin(a),
  asin: Math.asin,
  acos: Math.acos,
  atan: Math.atan,
  sinh: Math.sinh,
  cosh: Math.cosh,
  tanh: Math.tanh,
  sech: (a: number) => 1 / Math.cosh(a),
  asinh: Math.asinh,
  acosh: Math.acosh,
  atanh: Math.atanh,
  square: (a: number) => a * a,
  min: (a: number, b: number) => Math.min(a, b),
  max: (a: number, b: number) => Math.max(a, b),
  hypot: (a: number, b: number) => Math.sqrt(a * a + b * b),
  atan2: Math.atan2,
  pow: OPERATORS["^"],
  root: (n: number, a: number) => (a < 0 && n % 2 === 1 ? -((-a) ** (1 / n)) : a ** (1 / n)),
  mod: (a: number, b: number) => a - b * Math.floor(a / b),
  fmod: (a: number, b: number) => a % b,
  where: (level: number, a: number, b: number) => (holds(level) ? a : Number.isNaN(level) ? NaN : b),
};

export type FunctionName = keyof typeof FUNCTIONS;
export type Operation = FunctionName | keyof typeof OPERATORS;

export const OPERATIONS: Record<Operation, (...operands: number[]) => number> = {
  ...OPERATORS,
  ...FUNCTIONS,
};

export const argumentCount = (name: FunctionName): number => FUNCTIONS[name].length;

/** These take more than two arguments too, from left to right. */
export const CHAINING: readonly FunctionName[] = ["min", "max", "hypot"];
