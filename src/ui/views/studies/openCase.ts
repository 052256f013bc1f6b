import type { FieldName } from "../../../fields/fields.ts";
import { withDefaults } from "../../../scenes/resolve.ts";
import type { Settings } from "../../../settings/schema.ts";
import { reset, setParams, setSettings, setView, useStore } from "../../../store/store.ts";
import { showsScene, VIEW_NAMES } from "../../../store/viewRules.ts";

/** Shows exactly this case, in the first view that has its scene. */
export function openCase(settings: Partial<Settings>, field: FieldName): void {
  const { scene, stab } = withDefaults(settings);
  const { weights } = useStore.getState().given;
  setView(VIEW_NAMES.find((view) => showsScene(view, scene)) ?? "explore", scene);
  reset();
  // A method of one's own stays typed, so that it is still in the study on the way back.
  setSettings({ ...(weights !== undefined && { weights, stab }), ...settings });
  setParams({ field });
}
