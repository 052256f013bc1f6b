/** The problems on which all methods are tried. */
import { formatCount } from "../../notation/numbers.ts";
import { withDefaults } from "../../scenes/resolve.ts";
import { sliverPositions } from "../../scenes/slivers.ts";
import { formatPatchSize } from "../../settings/parse.ts";
import { type SceneName, SCHEMA, type Settings } from "../../settings/schema.ts";
import type { ImportedMesh } from "../../solver/mesh/importedMesh.ts";
import type { UserWork } from "../userWork.ts";
import { truthOf } from "./trial.ts";

export interface TrialProblem {
  scene: SceneName;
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

const POSED: Record<Settings["problem"], string> = {
  manufactured: "known solution",
  flow: "flow",
  own: "your problem",
};

/** The first sliver that the circle meets on its way to the right. */
function firstSliver(H: number): number {
  const positions = sliverPositions({ H, y0: SCHEMA.y0.fallback, radius: SCHEMA.radius.fallback });
  return positions.find((x0) => x0 >= 0) ?? 0;
}

/** The user's mesh comes first. */
export function trialProblems(H: number, gap: number, { mesh }: UserWork): TrialProblem[] {
  const size = `H = ${formatPatchSize(H)}`;
  const x0 = firstSliver(H);
  const builtIn: TrialProblem[] = [
    {
      scene: "layers",
      title: "Thin layers",
      detail: `${size}, thin = ${SCHEMA.thin.fallback}`,
      truth: EXACT,
      settingsAt: (H) => ({ scene: "layers", H }),
    },
    {
      scene: "stream",
      title: "A sliver in a stream",
      detail: `${size}, x₀ = ${x0}`,
      truth: EXACT,
      settingsAt: (other) => ({ scene: "stream", H: other, x0: other === H ? x0 : firstSliver(other) }),
    },
    {
      scene: "gap",
      title: "A narrow gap",
      detail: `${size}, gap = ${gap}`,
      truth: "lubrication theory",
      settingsAt: (H) => ({ scene: "gap", H, gap }),
    },
  ];
  if (!mesh) return builtIn;
  const { imported, settings } = mesh;
  const posed = withDefaults(settings);
  const own: TrialProblem = {
    scene: "mesh",
    title: "Your mesh",
    detail: `${formatCount(imported.cells.length / 4)} cells, ${POSED[posed.problem]}`,
    truth: truthOf(posed) && EXACT,
    settingsAt: () => settings,
    imported,
  };
  return [own, ...builtIn];
}
