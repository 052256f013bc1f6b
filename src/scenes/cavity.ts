import { patchesPerSide } from "../settings/parse.ts";
import type { Settings } from "../settings/schema.ts";
import { patchMesh } from "../solver/mesh/patchMesh.ts";
import { conditionsFrom } from "../solver/problems/flowProblem.ts";
import { METHOD_SETTINGS, type Scene } from "./scene.ts";
import { squareLines, squareScene } from "./square.ts";

/** Cells whose sides differ by more than this are anisotropic. */
const STRETCHED = 5;

/** Patches end at tanh(βs) for evenly spaced s, whose slope in the middle is cosh²β times that at the walls. */
function gradedLines({ H, grading }: Settings): Float64Array {
  const beta = Math.acosh(Math.sqrt(grading));
  const lines = squareLines(H).map((s) => (1 + (beta > 0 ? Math.tanh(beta * s) / Math.tanh(beta) : s)) / 2);
  return lines.map((line, i) => (i % 2 ? (lines[i - 1] + lines[i + 1]) / 2 : line));
}

/** Other people's results, to show beside ours. No solver reads the values. */
export const CAVITY_BENCHMARK = {
  source: "Published by Botella and Peyret, from a spectral method.",
  reynolds: 1000,
  velocities: [
    { place: [0.5, 0.1717], component: 0, value: -0.38857 },
    { place: [0.1578, 0.5], component: 1, value: 0.376945 },
    { place: [0.9092, 0.5], component: 1, value: -0.527077 },
  ],
  /** The stream function in the main eddy. */
  eddy: -0.1189366,
} as const;

/** The unit square, whose lid moves to the right with speed 1. From Re = 1 on, the density is 1. */
export const cavity: Scene = {
  title: "Driven cavity",
  summary: "A moving lid stirs a closed box, whose cells grow thin towards the walls.",
  anisotropicCells: () => `a cell whose aspect ratio is past ${STRETCHED}`,
  uses: ["H", "grading", "reynolds", "steady", "degree", ...METHOD_SETTINGS],
  defaults: () => ({ stab: "TH", reynolds: 1000, dt: 0.05, end: 10 }),
  isFilm: ({ steady }) => !steady,
  highestReynolds: () => 1000,
  probes: CAVITY_BENCHMARK.velocities.map(({ place }) => place),
  domain: () => ({ xMin: 0, xMax: 1, yMin: 0, yMax: 1 }),
  vertexCount: squareScene.vertexCount,
  isNonlinear: ({ reynolds }) => reynolds > 0,
  problem(settings) {
    const { reynolds, H } = settings;
    const lines = gradedLines(settings);
    const mesh = patchMesh({ xs: lines, ys: lines });
    const width = (patch: number) => lines[2 * patch + 2] - lines[2 * patch];
    const columns = patchesPerSide(H);
    mesh.patch.forEach((patch, cell) => {
      const ratio = width(patch % columns) / width(Math.floor(patch / columns));
      mesh.anisotropic[cell] = Number(Math.max(ratio, 1 / ratio) > STRETCHED);
    });
    return {
      kind: "steady",
      mesh,
      viscosity: 1 / Math.max(1, reynolds),
      density: Math.min(1, reynolds),
      reynolds,
      conditions: conditionsFrom({ top: { kind: "velocity", velocity: (_x, _y, out) => out.set([1, 0]) } }),
      streamlines: true,
      untried: true,
    };
  },
};
