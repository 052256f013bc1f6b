/** What the scenes on (−1,1)² with the manufactured solution have in common. */
import { patchesPerSide } from "../settings/parse.ts";
import type { Settings } from "../settings/schema.ts";
import type { Box, LevelSet, Mesh } from "../solver/mesh/mesh.ts";
import { patchMesh, uniformLines } from "../solver/mesh/patchMesh.ts";
import { wallOf } from "../solver/mesh/walls.ts";
import { manufacturedLoad, manufacturedSolution } from "../solver/problems/manufactured.ts";
import type { StokesProblem } from "../solver/problems/stokes.ts";
import { type Scene, STABILISATION_SETTINGS } from "./scene.ts";

export const SQUARE: Box = { xMin: -1, xMax: 1, yMin: -1, yMax: 1 };

export const squareLines = (H: number): Float64Array => uniformLines(-1, 1, patchesPerSide(H));

export const squareScene = {
  uses: ["H", "x0", "y0", "radius", "degree", ...STABILISATION_SETTINGS],
  domain: () => SQUARE,
  vertexCount: ({ H }) => (2 * patchesPerSide(H) + 1) ** 2,
  exact: manufacturedSolution,
} satisfies Partial<Scene>;

/** Dirichlet data on the left, top and bottom; do-nothing on the right. */
export function manufacturedProblem(mesh: Mesh, settings: Settings, curve?: LevelSet): StokesProblem {
  const exact = manufacturedSolution(settings);
  return {
    kind: "stokes",
    mesh,
    curve,
    viscosity: 1,
    load: manufacturedLoad(settings),
    boundaryVelocity: (edge) => (wallOf(mesh, edge) === "right" ? undefined : exact),
  };
}

/** The lowest `rows` patch rows are anisotropic: a row of height thin·H, and one that takes the rest. */
export function layeredMesh({ H, thin }: Settings, rows: number): Mesh {
  const xs = squareLines(H);
  const ys = xs.map((y, j) => (j % 2 && j < 2 * rows ? xs[j - 1] + thin * H : y));
  const mesh = patchMesh({ xs, ys });
  mesh.anisotropic.fill(1, 0, 4 * rows * patchesPerSide(H));
  return mesh;
}
