/** The obstacles that have a name. Each just fits the unit circle, which `radius` then scales. */
import { foldWord } from "../../settings/parse.ts";
import type { LevelSet } from "../../solver/mesh/mesh.ts";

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

export const SHAPES = {
  circle: { label: "Circle", levelSet: (x, y) => x * x + y * y - 1 },
  ellipse: { label: "Ellipse", levelSet: (x, y) => x * x + 4 * y * y - 1 },
  box: { label: "Rounded box", levelSet: roundedBox(0.7 * Math.SQRT1_2, 0.7 * Math.SQRT1_2, 0.3) },
  flower: { label: "Flower", levelSet: flower },
  "two-circles": { label: "Two circles", levelSet: (x, y) => length(x, Math.abs(y) - 0.625) - 0.375 },
  plate: { label: "Thin plate", levelSet: roundedBox(0.9, 0, 0.1) },
} satisfies Record<string, { label: string; levelSet: LevelSet }>;

export type ShapeName = keyof typeof SHAPES;
export const SHAPE_NAMES = Object.keys(SHAPES) as ShapeName[];

/** The shape with this name or label, in any letter case. Any other text is a formula. */
export function findShape(text: string): ShapeName | undefined {
  const word = foldWord(text);
  return SHAPE_NAMES.find((name) => foldWord(name) === word || foldWord(SHAPES[name].label) === word);
}

const FINELY_DETAILED: (ShapeName | undefined)[] = ["flower", "two-circles", "plate"];

export const hasFineDetail = (shape: string): boolean => FINELY_DETAILED.includes(findShape(shape));
