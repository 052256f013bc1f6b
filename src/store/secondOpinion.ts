import { SCENES } from "../scenes/scenes.ts";
import type { Settings } from "../settings/schema.ts";
import { isStabilised } from "../solver/methods/methods.ts";
import { paneOf, paneSettings, settingsOnShow } from "./panes.ts";
import { type AppState, setParams, setView, useStore } from "./store.ts";
import { showsScene } from "./viewRules.ts";

/** Whether a steady flow is on show, and Taylor-Hood is not. */
export function canCheck(state: AppState): boolean {
  const { settings } = state;
  const shown = settingsOnShow(state);
  const isSteady = showsScene("compare", settings.scene) && !SCENES[settings.scene].isFilm?.(settings);
  return isSteady && shown.length > 0 && shown.every(isStabilised);
}

/** Opens Compare with a method just as it was solved, Taylor-Hood, and their difference. By default it is the first on show. */
export function checkWithTaylorHood(doubted?: Settings): void {
  const state = useStore.getState();
  const { stab, cellSize, gamma } = doubted ?? settingsOnShow(state)[0];
  const followsGamma = paneSettings({ stab }, state.settings).gamma === gamma;
  if (state.view !== "compare") setView("compare", state.settings.scene);
  setParams({
    panes: [paneOf({ stab, cellSize, gamma: followsGamma ? undefined : gamma }), "TH", "difference"],
    field: "pressure",
    surface: false,
    lock: undefined,
  });
}
