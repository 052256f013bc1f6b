import { DFG_CHANNEL } from "./dfg.ts";
import { benchmarkScene } from "./obstacles/benchmark.ts";
import type { Scene } from "./scene.ts";

/** Schäfer and Turek's benchmark 2D-2. Drag and lift are the coefficients 2F/(ρU²D). */
export const street: Scene = {
  title: "Vortex street",
  summary: "Schäfer and Turek's cylinder at Reynolds number 100, whose wake sheds vortices.",
  defaults: () => ({ steady: false, H: 1 / 4, degree: 2, dt: 0.005, end: 4 }),
  isFilm: () => true,
  ...benchmarkScene({ ...DFG_CHANNEL, meanSpeed: 1, unitForce: DFG_CHANNEL.circle.radius, longestPatch: 7 }),
};
