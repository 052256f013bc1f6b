import type { Scene } from "./scene.ts";
import { layeredMesh, manufacturedProblem, squareScene } from "./square.ts";

/** The anisotropic area is O(H), as the paper's convergence theorem assumes. */
export const strip: Scene = {
  ...squareScene,
  title: "Thin strip",
  summary: "One extremely thin row of cells along the bottom wall.",
  anisotropicCells: () => "a cell of the lowest row of patches",
  uses: [...squareScene.uses, "thin"],
  problem: (settings) => manufacturedProblem(layeredMesh(settings, 1), settings),
};
