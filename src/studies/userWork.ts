/** What the user brings to a study. */
import { METHOD_SETTINGS } from "../scenes/scene.ts";
import type { Settings } from "../settings/schema.ts";
import type { ImportedMesh } from "../solver/mesh/importedMesh.ts";

/** Settings as far as the user has chosen them, with their mesh if it is imported. */
export interface PosedProblem {
  settings: Partial<Settings>;
  imported?: ImportedMesh;
}

export interface UserWork {
  /** The steady problem that was last on show, with its method. */
  problem?: PosedProblem;
  /** The `weights` of a method of one's own. */
  weights?: string;
  /** An open mesh, and the problem that is posed on it. */
  mesh?: { imported: ImportedMesh; settings: Partial<Settings> };
}

/** Studies set these themselves. They solve for the steady flow. */
export const SET_BY_STUDIES: readonly string[] = [
  "scene",
  "H",
  "thin",
  "degree",
  "steady",
  ...METHOD_SETTINGS,
];

/** `given` are the settings of the scene `mesh`, as far as the user has chosen them. */
export function userWorkOf(given: Partial<Settings>, imported?: ImportedMesh): UserWork {
  const problem = Object.entries(given).filter(([name]) => !SET_BY_STUDIES.includes(name));
  return {
    weights: given.weights,
    mesh: imported && { imported, settings: { ...Object.fromEntries(problem), scene: "mesh" } },
  };
}
