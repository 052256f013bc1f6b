/** Where slivers appear as the circle of the scene `circle` moves along x. */
import { SNAP_DISTANCE } from "../solver/mesh/patchMesh.ts";
import type { Circle } from "../solver/problems/manufactured.ts";
import { squareLines } from "./square.ts";

export type MovingCircle = Omit<Circle, "x0"> & { H: number };

/** Sliver positions have six decimals, so that they can be read and typed. */
const PER_UNIT = 1e6;

export const fitsAt = ({ y0, radius }: MovingCircle, x0: number) =>
  Math.max(Math.abs(x0), Math.abs(y0)) + radius < 1;

/** Each x₀, in rising order, at which a patch corner lies just outside the circle, yet too far to snap onto it. */
export function sliverPositions(circle: MovingCircle): number[] {
  const { H, y0, radius } = circle;
  const corners = squareLines(H).filter((_, i) => i % 2 === 0);
  const positions = new Set<number>();
  for (const y of corners) {
    const halfChord = Math.sqrt(radius ** 2 - (y - y0) ** 2);
    if (!(halfChord > 1e-4 * radius)) continue;
    const clearance = 2 * SNAP_DISTANCE * H * Math.max(1, Math.abs(y - y0) / halfChord);
    for (const x of corners) {
      positions.add(Math.ceil((x + halfChord + clearance) * PER_UNIT) / PER_UNIT);
      positions.add(Math.floor((x - halfChord - clearance) * PER_UNIT) / PER_UNIT);
    }
  }
  return [...positions].filter((x0) => fitsAt(circle, x0)).sort((a, b) => a - b);
}
