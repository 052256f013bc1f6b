/** Where slivers appear as the circle of the scene `circle` moves along x. */
import { circleLevelSet } from "../scenes/circleMesh.ts";
import { squareLines } from "../scenes/square.ts";
import { patchMesh, SNAP_DISTANCE } from "../solver/mesh/patchMesh.ts";
import { worstFluidCell } from "../solver/mesh/quality.ts";
import type { Circle } from "../solver/problems/manufactured.ts";
import type { Task } from "../solver/task.ts";

type MovingCircle = Omit<Circle, "x0"> & { H: number };

/** Sliver positions have six decimals, so that they can be read and typed. */
const PER_UNIT = 1e6;

const fitsAt = ({ y0, radius }: MovingCircle, x0: number) =>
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

/** The node lines of the patches that reach into the interval. */
function linesAround(lines: Float64Array, H: number, from: number, to: number): Float64Array {
  return lines.slice(2 * Math.floor((from + 1) / H), 2 * Math.ceil((to + 1) / H) + 1);
}

export interface Sweep extends MovingCircle {
  from: number;
  to: number;
  samples: number;
}

/** The worst aspect ratio of a fluid cell at equally spaced x₀; NaN where the circle does not fit. */
export function* sweepAspect(sweep: Sweep): Task<Float64Array> {
  const { H, y0, radius, from, to, samples } = sweep;
  const lines = squareLines(H);
  const aspects = new Float64Array(samples).fill(NaN);
  // The mesh repeats when the circle has moved by one patch.
  const byPhase = new Map<number, number>();
  for (let i = 0; i < samples; i++) {
    const x0 = from + ((to - from) * i) / (samples - 1);
    if (!fitsAt(sweep, x0)) continue;
    const phase = Math.round(((x0 + 1) % H) * 1e10);
    let aspect = byPhase.get(phase);
    if (aspect === undefined) {
      const xs = linesAround(lines, H, x0 - radius, x0 + radius);
      const ys = linesAround(lines, H, y0 - radius, y0 + radius);
      aspect = Math.max(1, worstFluidCell(patchMesh({ xs, ys }, circleLevelSet({ x0, y0, radius }))).aspect);
      byPhase.set(phase, aspect);
      yield { stage: "Meshing", fraction: i / samples };
    }
    aspects[i] = aspect;
  }
  return aspects;
}
