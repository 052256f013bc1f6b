/** The obstacles that have a name. Each just fits the unit circle, which `radius` then scales. */
import { parseFormula } from "../formula/formula.ts";
import { FormulaError } from "../formula/formulaError.ts";
import { didYouMean } from "../solver/didYouMean.ts";
import { InputError } from "../solver/inputError.ts";
import type { LevelSet } from "../solver/mesh/mesh.ts";
import { foldWord, quote } from "./parse.ts";

const length = (x: number, y: number) => Math.sqrt(x * x + y * y);

/** The points within `rounding` of the rectangle (−a, a) × (−b, b). */
const roundedBox =
  (a: number, b: number, rounding: number): LevelSet =>
  (x, y) => {
    const [pastX, pastY] = [Math.abs(x) - a, Math.abs(y) - b];
    return length(Math.max(pastX, 0), Math.max(pastY, 0)) + Math.min(Math.max(pastX, pastY), 0) - rounding;
  };

/** cos 5θ is the Chebyshev polynomial T₅ of cos θ. */
const flower: LevelSet = (x, y) => {
  const distance = length(x, y);
  const c = distance > 0 ? -x / distance : 0;
  return distance - 0.8 - 0.2 * c * (5 + c * c * (16 * c * c - 20));
};

/** The NACA four-digit thickness, in chords, at the fraction s of the chord of a section that is 1 thick. */
const nacaThickness = (s: number) =>
  10 * (0.2969 * Math.sqrt(s) - s * (0.126 + s * (0.3516 - s * (0.2843 - 0.1015 * s))));

/** A NACA 0024 section with its nose at x = −1. Its tail is cut off and rounded, so that a mesh can follow it. */
const airfoil: LevelSet = (x, y) => {
  const [chord, tail] = [2.35, 0.876];
  const halfThickness = (at: number) => 0.12 * chord * nacaThickness((at + 1) / chord);
  if (x < -1) return length(x + 1, y);
  return x > tail ? length(x - tail, y) - halfThickness(tail) : Math.abs(y) - halfThickness(x);
};

interface Shape {
  label: string;
  /** The largest patch side, in radii, at which the shape can still be recognised. */
  detail: number;
  levelSet: LevelSet;
}

export const SHAPES = {
  circle: { label: "Circle", detail: 0.7, levelSet: (x, y) => x * x + y * y - 1 },
  ellipse: { label: "Ellipse", detail: 0.4, levelSet: (x, y) => x * x + 4 * y * y - 1 },
  box: {
    label: "Rounded box",
    detail: 0.7,
    levelSet: roundedBox(0.7 * Math.SQRT1_2, 0.7 * Math.SQRT1_2, 0.3),
  },
  flower: { label: "Flower", detail: 0.32, levelSet: flower },
  "two-circles": {
    label: "Two circles",
    detail: 0.32,
    levelSet: (x, y) => length(x, Math.abs(y) - 0.625) - 0.375,
  },
  // At the default radius this is just thicker than the diagonal of a patch with H = 1/16.
  plate: { label: "Thin plate", detail: 0.22, levelSet: roundedBox(0.888, 0, 0.112) },
  airfoil: { label: "Airfoil", detail: 0.22, levelSet: airfoil },
} satisfies Record<string, Shape>;

export type ShapeName = keyof typeof SHAPES;
export const SHAPE_NAMES = Object.keys(SHAPES) as ShapeName[];

/** The shape with this name or label, in any letter case. Any other text is a formula. */
export function findShape(text: string): ShapeName | undefined {
  const word = foldWord(text);
  return SHAPE_NAMES.find((name) => foldWord(name) === word || foldWord(SHAPES[name].label) === word);
}

/** The standard name of a named shape, or else the text if it can be read as a formula. */
export function checkedShape(text: string): string {
  const name = findShape(text);
  if (name) return name;
  try {
    parseFormula(text);
    return text;
  } catch (error) {
    if (!(error instanceof FormulaError && /^[a-z\s_-]{4,}$/i.test(text))) throw error;
    throw new InputError(
      `shape must be one of ${SHAPE_NAMES.join(", ")} or a formula in x and y, not ${quote(text)}.${didYouMean(text, SHAPE_NAMES)}`,
    );
  }
}
