import type { Problem } from "../scenes/scene.ts";
import { SCENES } from "../scenes/scenes.ts";
import type { Settings } from "../settings/schema.ts";
import type { ImportedMesh } from "../solver/mesh/importedMesh.ts";
import { timed, type Timings } from "../solver/task.ts";
import { requireWithinLimits } from "./limits.ts";

export function problemFor(
  settings: Settings,
  imported: ImportedMesh | undefined,
  timings: Timings,
): Problem {
  requireWithinLimits(settings, imported);
  return timed(timings, "mesh", () => SCENES[settings.scene].problem(settings, imported));
}
