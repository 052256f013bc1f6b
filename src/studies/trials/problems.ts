/** The problems on which all methods are tried. */
import { withDefaults } from "../../scenes/resolve.ts";
import { sliverPositions } from "../../scenes/slivers.ts";
import { formatPatchSize } from "../../settings/parse.ts";
import { SCHEMA, type Settings } from "../../settings/schema.ts";
import type { ImportedMesh } from "../../solver/mesh/importedMesh.ts";
import type { UserWork } from "../userWork.ts";
import { truthOf } from "./trial.ts";

export interface TrialProblem {
  title: string;
  /** Its settings in short. */
  detail: string;
  /** What the errors are taken against. Without it, they are the distance from Taylor-Hood. */
  truth?: string;
  /** Only a built-in scene can be refined. */
  settingsAt(H: number): Partial<Settings>;
  imported?: ImportedMesh;
}

const EXACT = "the exact pressure";

/** The first sliver that the circle meets on its way to the right. */
function firstSliver(H: number): number {
  const positions = sliverPositions({ H, y0: SCHEMA.y0.fallback, radius: SCHEMA.radius.fallback });
  return positions.find((x0) => x0 >= 0) ?? 0;
}

/** The user's mesh comes first. */
export function trialProblems(H: number, { mesh }: UserWork): TrialProblem[] {
  const size = `H = ${formatPatchSize(H)}`;
  const builtIn: TrialProblem[] = [
    {
      title: "Thin layers",
      detail: `${size}, thin = ${SCHEMA.thin.fallback}`,
      truth: EXACT,
      settingsAt: (H) => ({ scene: "layers", H }),
    },
    {
      title: "A sliver in a stream",
      detail: `${size}, x₀ = ${firstSliver(H)}`,
      truth: EXACT,
      settingsAt: (H) => ({ scene: "stream", H, x0: firstSliver(H) }),
    },
    {
      title: "A narrow gap",
      detail: `${size}, gap = ${SCHEMA.gap.fallback}`,
      truth: "lubrication theory",
      settingsAt: (H) => ({ scene: "gap", H }),
    },
  ];
  if (!mesh) return builtIn;
  const { imported, settings } = mesh;
  const own = {
    title: "Your mesh",
    detail: `${imported.cells.length / 4} cells`,
    truth: truthOf(withDefaults(settings)) && EXACT,
    settingsAt: () => settings,
    imported,
  };
  return [own, ...builtIn];
}
