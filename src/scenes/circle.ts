import { circleLevelSet, circleMesh } from "./circleMesh.ts";
import type { Scene } from "./scene.ts";
import { manufacturedProblem, squareLines, squareScene } from "./square.ts";

/** The paper's Example 2. */
export const circle: Scene = {
  ...squareScene,
  title: "Circular hole",
  summary: "A fixed grid follows a circle, and slivers appear where it passes close to a corner.",
  hasSlivers: true,
  methodsLookAlike: true,
  defaults: () => ({ x0: 0.005 }),
  outline: circleLevelSet,
  problem(settings) {
    const lines = squareLines(settings.H);
    const mesh = circleMesh({ xs: lines, ys: lines }, settings);
    return manufacturedProblem(mesh, settings, circleLevelSet(settings));
  },
};
