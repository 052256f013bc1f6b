import type { Point } from "../solver/point.ts";
import type { Box } from "../solver/mesh/mesh.ts";

/** A domain that is over this many times as long as it is wide is drawn with the second ratio. */
const MOST_SLENDER = 8;
const STRETCHED_RATIO = 3;

/**
 * The coordinates (u, v) in which a domain is drawn, whatever its size and place: from its centre, with ±1 at the
 * ends of its longer side. A step in u looks as long as one in v.
 */
export interface DomainUnits {
  x: number;
  y: number;
  /** The true lengths of a step of 1 in u, and in v. They differ where a thin domain is stretched. */
  unitX: number;
  unitY: number;
  /** The domain is |u| ≤ halfU, |v| ≤ halfV. */
  halfU: number;
  halfV: number;
}

export function domainUnits({ xMin, xMax, yMin, yMax }: Box): DomainUnits {
  const halfSides = [(xMax - xMin) / 2, (yMax - yMin) / 2];
  const longer = Math.max(...halfSides);
  const [unitX, unitY] = halfSides.map((half) =>
    longer > MOST_SLENDER * half ? STRETCHED_RATIO * half : longer,
  );
  const [x, y] = [(xMin + xMax) / 2, (yMin + yMax) / 2];
  return { x, y, unitX, unitY, halfU: halfSides[0] / unitX, halfV: halfSides[1] / unitY };
}

export const toUnits = (units: DomainUnits, x: number, y: number): Point => [
  (x - units.x) / units.unitX,
  (y - units.y) / units.unitY,
];

export const fromUnits = (units: DomainUnits, u: number, v: number): Point => [
  units.x + u * units.unitX,
  units.y + v * units.unitY,
];
