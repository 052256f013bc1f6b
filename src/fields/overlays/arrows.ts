import { velocity } from "../definitions/solution.ts";
import { componentsAt } from "../evaluate.ts";
import { always } from "../field.ts";
import { locate } from "../locate.ts";
import { sampleField } from "../samples.ts";
import type { DrawnOverlay } from "./overlay.ts";

const LEAST_SPACING = 19;

/** The arrows stand on a lattice that is fixed in the world and halves as the view closes in. */
export const arrows: DrawnOverlay = {
  kind: "drawn",
  label: "Arrows",
  available: always,
  stroke: { colour: "ink", width: 1.2, opacity: 0.85, legend: "velocity (length ∝ √speed)" },
  draw(result, { box, pixel }, pen) {
    const spacing = 2 ** Math.ceil(Math.log2(LEAST_SPACING * pixel));
    const fastest = sampleField(result, velocity).max;
    const first = (min: number) => (Math.ceil(min / spacing - 0.5) + 0.5) * spacing;
    for (let j = 0; j < (box.yMax - first(box.yMin)) / spacing; j++) {
      for (let i = 0; i < (box.xMax - first(box.xMin)) / spacing; i++) {
        const [x, y] = [first(box.xMin) + i * spacing, first(box.yMin) + j * spacing];
        const [vx, vy] = componentsAt(result, velocity, locate(result.solution.space, x, y)) ?? [0, 0];
        const speed = Math.hypot(vx, vy);
        if (!(speed > 0)) continue;
        const half = (0.55 * spacing) / Math.sqrt(speed * fastest);
        pen.arrow(x - half * vx, y - half * vy, x + half * vx, y + half * vy);
      }
    }
  },
};
