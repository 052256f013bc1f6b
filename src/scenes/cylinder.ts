import { benchmarkScene } from "./obstacles/benchmark.ts";
import type { Scene } from "./scene.ts";

/** Stokes flow past a cylinder that blocks half of a channel. Forces are in units of μ times the mean speed. */
export const cylinder: Scene = {
  title: "Confined cylinder",
  summary: "Stokes flow past a cylinder that blocks half of the channel.",
  defaults: () => ({ H: 1 / 16 }),
  ...benchmarkScene({
    // The disturbance dies out like exp(−1.9 |x|), so it is a few millionths at the ends.
    box: { xMin: -8, xMax: 8, yMin: -2, yMax: 2 },
    circle: { x0: 0, y0: 0, radius: 1 },
    meanSpeed: 1,
    viscosity: 1,
    density: 0,
    unitForce: 1,
  }),
};
