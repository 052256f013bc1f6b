/** From the settings to the obstacle's level set in the channel. */
import { parseFormula } from "../../formula/formula.ts";
import type { Settings } from "../../settings/schema.ts";
import { InputError } from "../../solver/inputError.ts";
import type { Box, LevelSet } from "../../solver/mesh/mesh.ts";
import { findShape, SHAPES } from "../../settings/shapes.ts";

export const CHANNEL: Box = { xMin: -1, xMax: 5, yMin: -1, yMax: 1 };

/** How far a formula is read beside a point where it has no value, such as sin(x)/x at 0. */
const NUDGE = 1e-10;

function isMostlyNegative(levelSet: LevelSet): boolean {
  let balance = 0;
  for (let x = CHANNEL.xMin + 0.05; x < CHANNEL.xMax; x += 0.1) {
    for (let y = CHANNEL.yMin + 0.05; y < CHANNEL.yMax; y += 0.1) balance += Math.sign(levelSet(x, y)) || 0;
  }
  return balance < 0;
}

/** Negative in the obstacle. Of an equation's two sides, that is the one that fills less of the channel. */
function typedLevelSet(text: string): LevelSet {
  const { value, kind } = parseFormula(text);
  const isZeroAt = (x: number, y: number) => Math.abs(value(x, y)) < 1e-13;
  if (
    /r/i.test(text) &&
    /x/i.test(text) &&
    isZeroAt(0.31, 0.17) &&
    isZeroAt(-0.7, 0.9) &&
    isZeroAt(3.3, -0.6)
  )
    throw new InputError(
      "The formula is zero everywhere. Its r is the distance from the origin: give a radius as a number.",
    );
  const sign = kind === "equation" && isMostlyNegative(value) ? -1 : 1;
  return (x, y) => {
    const level = value(x, y);
    return sign * (Number.isNaN(level) ? value(x + NUDGE, y + NUDGE / 3) : level);
  };
}

type Placement = Pick<Settings, "shape" | "x0" | "y0" | "radius" | "angle">;

/** The shape, turned counter-clockwise about its origin, which then moves to (x0, y0). It may be NaN or infinite. */
export function obstacleLevelSet({ shape, x0, y0, radius, angle }: Placement): LevelSet {
  const name = findShape(shape);
  const own: LevelSet = name ? SHAPES[name].levelSet : typedLevelSet(shape);
  const turn = name === "circle" ? 0 : (angle * Math.PI) / 180;
  const [cos, sin] = [Math.cos(turn), Math.sin(turn)].map((part) => part / (name ? radius : 1));
  return (x, y) => own(cos * (x - x0) + sin * (y - y0), cos * (y - y0) - sin * (x - x0));
}

/** The same signs in numbers that root finding and drawing can use. Where there is no value, there is fluid. */
export const withFiniteValues =
  (levelSet: LevelSet): LevelSet =>
  (x, y) => {
    const level = levelSet(x, y);
    return Number.isNaN(level) ? 1 : Math.max(-1e30, Math.min(1e30, level));
  };
