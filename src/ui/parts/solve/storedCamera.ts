/** The one camera of all panes. The state holds only what was moved. */
import { type Camera, HOME_CAMERA, limitCamera } from "../../../render/camera.ts";
import { domainUnits } from "../../../render/units.ts";
import { isFlowInTime, SCENES } from "../../../scenes/scenes.ts";
import type { Settings } from "../../../settings/schema.ts";

/** In CSS pixels. On a narrower screen, a whole channel would be a thin stripe. */
export const NARROW_SCREEN = 560;

function closeUpOf(settings: Settings): Partial<Camera> | undefined {
  const { closeUp, domain } = SCENES[settings.scene];
  if (!closeUp) return undefined;
  const { x, unitX: unit } = domainUnits(domain(settings));
  const [from, near] = closeUp;
  // A vortex street needs more room than a steady wake.
  const to = isFlowInTime(settings) ? near + (near - from) / 2 : near;
  return { x: ((from + to) / 2 - x) / unit, zoom: (2 * unit) / (to - from) };
}

/** Until the flat view is moved, a narrow screen shows the scene's close-up. */
export function cameraOf(moved: Partial<Camera>, settings: Settings, isNarrow: boolean): Camera {
  const isUnmoved = [moved.x, moved.y, moved.zoom].every((value) => value === undefined);
  return limitCamera({ ...HOME_CAMERA, ...(isNarrow && isUnmoved && closeUpOf(settings)), ...moved });
}

/** What to store so that `cameraOf` gives this camera. */
export function movedPart(camera: Camera, settings: Settings, isNarrow: boolean): Partial<Camera> {
  const keepsZoom = isNarrow && closeUpOf(settings) !== undefined;
  const isMoved = ([key, value]: [string, number]) =>
    value !== HOME_CAMERA[key as keyof Camera] || (key === "zoom" && keepsZoom);
  return Object.fromEntries(Object.entries(camera).filter(isMoved));
}
