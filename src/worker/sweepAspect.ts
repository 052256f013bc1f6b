import { circleLevelSet } from "../scenes/circleMesh.ts";
import { fitsAt, type MovingCircle } from "../scenes/slivers.ts";
import { squareLines } from "../scenes/square.ts";
import { patchMesh } from "../solver/mesh/patchMesh.ts";
import { worstFluidCell } from "../solver/mesh/quality.ts";
import type { Task } from "../solver/task.ts";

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
