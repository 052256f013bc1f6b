/** What the scenes on (−1,1)² with the manufactured solution have in common. */
import { patchesPerSide } from "../settings/parse.ts";
import type { Settings } from "../settings/schema.ts";
import type { Box, LevelSet, Mesh } from "../solver/mesh/mesh.ts";
import { patchMesh, uniformLines } from "../solver/mesh/patchMesh.ts";
import { conditionsFrom, DO_NOTHING, type SteadyProblem } from "../solver/problems/flowProblem.ts";
import { manufacturedLoad, manufacturedSolution } from "../solver/problems/manufactured.ts";
import { type Scene, METHOD_SETTINGS } from "./scene.ts";

export const SQUARE: Box = { xMin: -1, xMax: 1, yMin: -1, yMax: 1 };

export const squareLines = (H: number): Float64Array => uniformLines(-1, 1, patchesPerSide(H));

export const squareScene = {
  uses: ["H", "x0", "y0", "radius", "degree", ...METHOD_SETTINGS],
  domain: () => SQUARE,
  vertexCount: ({ H }) => (2 * patchesPerSide(H) + 1) ** 2,
  exact: manufacturedSolution,
} satisfies Partial<Scene>;

/** Dirichlet data on the left, top and bottom; do-nothing on the right. */
export function manufacturedProblem(mesh: Mesh, settings: Settings, curve?: LevelSet): SteadyProblem {
  const given = { kind: "velocity", velocity: manufacturedSolution(settings) } as const;
  return {
    kind: "steady",
    mesh,
    curve,
    viscosity: 1,
    density: 0,
    load: manufacturedLoad(settings),
    conditions: conditionsFrom({ left: given, bottom: given, top: given, right: DO_NOTHING }),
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
