import { benchmarkScene } from "./obstacles/benchmark.ts";
import type { Scene } from "./scene.ts";

const [MEAN_SPEED, DIAMETER] = [0.2, 0.1];

export const DFG_CHANNEL = {
  box: { xMin: 0, xMax: 2.2, yMin: 0, yMax: 0.41 },
  circle: { x0: 0.2, y0: 0.2, radius: DIAMETER / 2 },
  viscosity: 0.001,
  density: 1,
};

/** Schäfer and Turek's benchmark 2D-1. Drag and lift are the coefficients 2F/(ρU²D). */
export const dfg: Scene = {
  title: "DFG benchmark",
  summary: "Schäfer and Turek's steady flow past a cylinder at Reynolds number 20.",
  defaults: () => ({ H: 1 / 16 }),
  ...benchmarkScene({
    ...DFG_CHANNEL,
    meanSpeed: MEAN_SPEED,
    unitForce: (MEAN_SPEED ** 2 * DIAMETER) / 2,
  }),
};
