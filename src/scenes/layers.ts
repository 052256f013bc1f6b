import { patchesPerSide } from "../settings/parse.ts";
import type { Scene } from "./scene.ts";
import { layeredMesh, manufacturedProblem, squareScene } from "./square.ts";

/** The paper's Example 1. */
export const layers: Scene = {
  ...squareScene,
  title: "Thin layers",
  summary: "Every other row of cells is extremely thin.",
  anisotropicCells: () => "any cell",
  uses: [...squareScene.uses, "thin"],
  problem: (settings) => manufacturedProblem(layeredMesh(settings, patchesPerSide(settings.H)), settings),
};
