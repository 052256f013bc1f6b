/** The names that a formula may use. Maps, so that "constructor" is as unknown as any other word. */
export type Field = (x: number, y: number) => number;

export const VALUES = new Map<string, Field>([
  ["x", (x) => x],
  ["y", (_, y) => y],
  ["pi", () => Math.PI],
  ["e", () => Math.E],
]);

export const UNARY_FUNCTIONS = new Map<string, (a: number) => number>(
  Object.entries({
    sqrt: Math.sqrt,
    cbrt: Math.cbrt,
    abs: Math.abs,
    sign: Math.sign,
    floor: Math.floor,
    ceil: Math.ceil,
    round: Math.round,
    exp: Math.exp,
    ln: Math.log,
    log: Math.log,
    sin: Math.sin,
    cos: Math.cos,
    tan: Math.tan,
    asin: Math.asin,
    acos: Math.acos,
    atan: Math.atan,
    sinh: Math.sinh,
    cosh: Math.cosh,
    tanh: Math.tanh,
  }),
);

interface BinaryFunction {
  apply(a: number, b: number): number;
  /** Whether it takes more than two arguments, from left to right. */
  chains?: boolean;
}

export const BINARY_FUNCTIONS = new Map<string, BinaryFunction>([
  ["min", { apply: Math.min, chains: true }],
  ["max", { apply: Math.max, chains: true }],
  ["hypot", { apply: (a, b) => Math.sqrt(a * a + b * b), chains: true }],
  ["atan2", { apply: Math.atan2 }],
  ["pow", { apply: Math.pow }],
  ["mod", { apply: (a, b) => a - b * Math.floor(a / b) }],
]);
