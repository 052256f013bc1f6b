import type { FieldName } from "../../../fields/fields.ts";
import { withDefaults } from "../../../scenes/resolve.ts";
import type { Settings } from "../../../settings/schema.ts";
import { reset, setParams, setSettings, setView } from "../../../store/store.ts";
import { showsScene, VIEW_NAMES } from "../../../store/viewRules.ts";

/** Shows exactly this case, in the first view that has its scene. */
export function openCase(settings: Partial<Settings>, field: FieldName): void {
  const { scene } = withDefaults(settings);
  setView(VIEW_NAMES.find((view) => showsScene(view, scene)) ?? "explore", scene);
  reset();
  setSettings(settings);
  setParams({ field });
}
