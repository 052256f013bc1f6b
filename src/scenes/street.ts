import { DFG_CHANNEL } from "./dfg.ts";
import { benchmarkScene } from "./obstacles/benchmark.ts";
import type { Scene } from "./scene.ts";

/** Schäfer and Turek's benchmark 2D-2. Drag and lift are the coefficients 2F/(ρU²D). */
export const street: Scene = {
  title: "Vortex street",
  summary: "Schäfer and Turek's cylinder at Reynolds number 100, whose wake sheds vortices.",
  // γ is the channel's, for the same reason. From degree 2 on the flow is resolved, and upwinding only costs accuracy.
  defaults: ({ degree = 2 }) => ({
    ...{ steady: false, dt: 0.005, end: 3 },
    ...{ H: 2 / 5, degree, gamma: 1e-4, gamma0: 1e-2, upwind: degree === 1 },
  }),
  isFilm: () => true,
  ...benchmarkScene({ ...DFG_CHANNEL, meanSpeed: 1, unitForce: DFG_CHANNEL.circle.radius, longestPatch: 7 }),
};
