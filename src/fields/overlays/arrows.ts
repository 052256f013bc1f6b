import { velocity } from "../definitions/solution.ts";
import { componentsAt } from "../evaluate.ts";
import { always } from "../field.ts";
import { locate } from "../../solver/fem/locate.ts";
import { sampleField } from "../samples.ts";
import type { DrawnOverlay } from "./overlay.ts";

const LEAST_SPACING = 19;

/** The lattice's lines within a range. They are fixed in the world, and halve their spacing as the view closes in. */
function latticeLines(min: number, max: number, spacing: number): number[] {
  const first = (Math.ceil(min / spacing - 0.5) + 0.5) * spacing;
  return Array.from(
    { length: Math.max(0, Math.ceil((max - first) / spacing)) },
    (_, k) => first + k * spacing,
  );
}

/** In a stretched picture an arrow's direction is stretched too, but its length still tells the true speed. */
export const arrows: DrawnOverlay = {
  kind: "drawn",
  label: "Arrows",
  available: always,
  stroke: { colour: "ink", width: 1.2, opacity: 0.85, legend: "velocity (length ∝ √speed)" },
  draw(result, { box, pixel }, pen) {
    const spacing = 2 ** Math.ceil(Math.log2(LEAST_SPACING * pixel[0]));
    const fastest = sampleField(result, velocity).max;
    const stretch = pixel[0] / pixel[1];
    for (const y of latticeLines(box.yMin, box.yMax, spacing / stretch)) {
      for (const x of latticeLines(box.xMin, box.xMax, spacing)) {
        const [vx, vy] = componentsAt(result, velocity, locate(result.solution.space, x, y)) ?? [0, 0];
        const speed = Math.hypot(vx, vy);
        if (!(speed > 0)) continue;
        const half = (0.55 * spacing * Math.sqrt(speed / fastest)) / Math.hypot(vx, stretch * vy);
        pen.arrow(x - half * vx, y - half * vy, x + half * vx, y + half * vy);
      }
    }
  },
};
