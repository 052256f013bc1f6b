/** How the entries of the scoreboard are shown. */
import type { Range } from "../../../../fields/field.ts";
import type { FieldName } from "../../../../fields/fields.ts";
import type { Camera } from "../../../../render/camera.ts";
import type { SceneName } from "../../../../scenes/scenes.ts";
import { withDefaults } from "../../../../scenes/resolve.ts";
import type { Contest, Entry, ScoreName } from "../../../../studies/trials/scoreboard.ts";
import type { Case } from "../../../../worker/jobs.ts";

/** The picture behind each score. */
export const FIELD_OF: Record<ScoreName, FieldName> = {
  pressureError: "pressureError",
  gradientError: "pressureError",
  infSup: "worstMode",
  infSupL2: "worstModeL2",
  sensitivity: "share",
  milliseconds: "aspect",
  unknowns: "aspect",
};

/** Each looks at the place where the methods differ. */
export const THUMBNAIL_CAMERAS: Partial<Record<SceneName, Partial<Camera>>> = {
  layers: { azimuth: 90, elevation: 14, orbitZoom: 3.1, orbitX: 0.07, orbitY: 0.17 },
  stream: { azimuth: 25, elevation: 24, orbitZoom: 3.4, orbitX: 0.06, orbitY: 0.1 },
  gap: { azimuth: 36, elevation: 20, orbitZoom: 1.75, orbitX: 0.12, orbitY: 0.3 },
};

export const caseOf = ({ imported }: Contest, { settings }: Entry): Case => ({
  settings: withDefaults(settings),
  options: { errors: false, measures: false, imported },
});

/** All pressures of one problem share a scale, with room for some overshoot. */
export function pressureRange({ peak }: Pick<Contest, "peak">): Range | undefined {
  const limit = Number((1.15 * peak).toPrecision(2));
  return limit > 0 ? { min: -limit, max: limit } : undefined;
}
