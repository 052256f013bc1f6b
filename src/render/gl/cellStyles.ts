import type { EdgeOverlay } from "../../fields/overlays/overlay.ts";
import type { Result } from "../../run/result.ts";
import { cornerCount } from "../../solver/mesh/mesh.ts";

/** Four bits name a stroke, and 0 names none. */
export const STROKE_SLOTS = 16;
export const FLUID_BIT = 16;

/**
 * Per cell, the strokes of its sides and whether it is fluid, in few enough bits for a float. Strokes count
 * from 1 through all the overlays. A triangle's last side is the square's fourth: the third has collapsed.
 */
export function cellStyles(result: Result, overlays: readonly EdgeOverlay[]): Uint32Array {
  const { mesh } = result.solution.space;
  const { count, sides } = mesh.edges;
  const strokes = new Uint8Array(count);
  let first = 1;
  for (const overlay of overlays) {
    for (let edge = 0; edge < count; edge++) {
      const stroke = overlay.strokeOf(result, edge);
      if (stroke >= 0) strokes[edge] = first + stroke;
    }
    first += overlay.strokes.length;
  }
  const styles = new Uint32Array(mesh.cellCount);
  for (let cell = 0; cell < mesh.cellCount; cell++) styles[cell] = mesh.fluid[cell] << FLUID_BIT;
  for (let at = 0; at < 2 * count; at++) {
    if (sides[at] < 0) continue;
    const cell = sides[at] >> 2;
    const side = sides[at] & 3;
    styles[cell] |= strokes[at >> 1] << (4 * (side === 2 && cornerCount(mesh, cell) === 3 ? 3 : side));
  }
  return styles;
}
