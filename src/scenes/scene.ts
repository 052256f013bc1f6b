import type { SceneName, SettingName, Settings } from "../settings/schema.ts";
import type { Point } from "../solver/point.ts";
import type { ImportedMesh } from "../solver/mesh/importedMesh.ts";
import type { Box, LevelSet, Mesh } from "../solver/mesh/mesh.ts";
import type { MeshStatistics } from "../solver/mesh/quality.ts";
import type { BallProblem } from "../solver/problems/ball/problem.ts";
import type { SteadyProblem } from "../solver/problems/flowProblem.ts";
import type { ExactSolution } from "../solver/solution.ts";

export type Problem = SteadyProblem | BallProblem;

export interface Theory {
  name: string;
  /** Writes the pressure and its gradient only. */
  pressure: ExactSolution;
  /** Whether these settings meet its assumptions well enough for it to judge a result. */
  holds: boolean;
}

/** A scene describes a problem and never solves it, so the page can read it too. */
export interface Scene {
  title: string;
  summary: string;
  /** The paper's example on the same mesh, if this scene is not one of them. */
  paperExample?: { scene: SceneName; number: number };
  /** It solves on a mesh that the user opens. */
  needsMesh?: boolean;
  /** A circle cuts the square's grid, so `sliverPositions` tells where x0 makes slivers. */
  hasSlivers?: boolean;
  /** Its thin cells are too few for S and S_cip to look different. */
  methodsLookAlike?: boolean;
  /** The viscosity and the mean inflow are 1, so forces are in units of μU. */
  hasViscousUnits?: boolean;
  /** Its result is a sequence of frames in time. */
  isFilm?(settings: Settings): boolean;
  /** Which cells count as anisotropic, in words, where they are not those of cut patches. */
  anisotropicCells?(settings: Settings): string;
  /** The settings that have an effect here. */
  uses: readonly SettingName[];
  defaults?(given: Partial<Settings>): Partial<Settings>;
  /** The least n in H = 2/n at which a preview still shows the obstacle. */
  coarsestPreview?(settings: Settings): number;
  domain(settings: Settings, imported?: ImportedMesh): Box;
  /** In a long domain: the stretch of x around the obstacle that a narrow screen shows at first. */
  closeUp?: [number, number];
  /** The number of mesh vertices, without building the mesh. */
  vertexCount(settings: Settings, imported?: ImportedMesh): number;
  /** In place of those of the mesh that is solved on, which may be scaled. */
  statistics?(imported: ImportedMesh): MeshStatistics;
  /** Nonlinear problems need an LU factorisation, which takes twice the memory. */
  isNonlinear?(settings: Settings): boolean;
  /** The true obstacle, which the mesh approximates. */
  outline?(settings: Settings): LevelSet;
  exact?(settings: Settings, t?: number): ExactSolution | undefined;
  /** Where there is no exact solution: a theory that comes close to it. */
  theory?(settings: Settings): Theory | undefined;
  /** Ranges that are narrower here than in the schema. */
  ranges?: Partial<Record<SettingName, readonly [number, number]>>;
  /** The largest Reynolds number, if not 100. */
  highestReynolds?(settings: Settings): number;
  /** The points that are reported unless others are asked for. */
  probes?: readonly Point[];
  /** What `boundary` is taken to be for a problem of one's own that has no data, and why. */
  firstGuess?(settings: Settings, imported: ImportedMesh): { boundary: string; reasons: string };
  /** The mesh alone, where it can be had even if the data cannot hold. */
  mesh?(settings: Settings, imported?: ImportedMesh): Mesh | undefined;
  /** Builds the mesh and the data. Throws an InputError if the settings describe no valid geometry. */
  problem(settings: Settings, imported?: ImportedMesh): Problem;
}

export const METHOD_SETTINGS = [
  "stab",
  "gamma",
  "gamma0",
  "jumps",
  "cipWeight",
  "cellSize",
  "weights",
] as const;
