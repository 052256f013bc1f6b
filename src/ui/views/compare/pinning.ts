/** A pinned pane keeps the settings of one moment, while the others follow the controls. */
import { formatNumber, formatTyped } from "../../../notation/numbers.ts";
import type { Result } from "../../../run/result.ts";
import { SCENES } from "../../../scenes/scenes.ts";
import { settingsInUse, withDefaults } from "../../../scenes/resolve.ts";
import { formatSetting, type Settings } from "../../../settings/schema.ts";
import { methodLabel, METHODS } from "../../../solver/methods/methods.ts";
import { PANE_COUNT, type PaneKind, type PaneMethod, paneSettings } from "../../../store/panes.ts";
import { type AppState, setParams, useStore } from "../../../store/store.ts";
import { firstScene } from "../../../store/viewRules.ts";
import { CONTROL_NAMES, type ControlName, SETTING_CONTROLS } from "../../parts/panel/settingControls.ts";

export const pinnedSettings = ({ pinned }: Pick<AppState, "pinned">): Settings =>
  withDefaults({ scene: firstScene("compare"), ...pinned });

/** The copy goes in front of its pane. It replaces an earlier one, or the last other pane where there is no room. */
export function withPinned(panes: readonly PaneKind[], index: number): PaneKind[] {
  const isFull = panes.length >= PANE_COUNT[1] && !panes.includes("pinned");
  const dropped = isFull ? panes.findLastIndex((_, k) => k !== index) : -1;
  return panes.flatMap((kind, k) =>
    k === index ? ["pinned", kind] : kind === "pinned" || k === dropped ? [] : kind,
  );
}

/** A pinned pane gets its method's multiple of γ like any other, so a pane's own γ is kept divided by that. */
export function pin(index: number, method: PaneMethod): void {
  const { given, settings, panes } = useStore.getState();
  const { stab, cellSize } = method;
  const { gamma, gamma0 } = paneSettings(method, settings);
  const factor = METHODS[stab].gammaFactor;
  const own = {
    ...(cellSize && { cellSize }),
    ...(method.gamma !== undefined && { gamma: gamma / factor, gamma0: gamma0 / factor }),
  };
  setParams({ pinned: { ...given, scene: settings.scene, stab, ...own }, panes: withPinned(panes, index) });
}

export function unpin(): void {
  const rest = useStore.getState().panes.filter((kind) => kind !== "pinned");
  const spare = (["S", "Scip"] as const).filter((kind) => !rest.includes(kind));
  setParams({ pinned: {}, panes: [...rest, ...spare].slice(0, Math.max(rest.length, PANE_COUNT[0])) });
}

function describe(name: ControlName, settings: Settings): string {
  const { symbol, title, labels } = SETTING_CONTROLS[name];
  const value = settings[name];
  const text = typeof value === "number" && name !== "H" ? formatTyped(value) : formatSetting(name, value);
  return `${symbol ?? title.toLowerCase()} = ${labels?.[text] ?? text}`;
}

/** What sets the pinned settings apart from the live ones. */
export function pinnedCaption(pinned: Settings, live: Settings): string {
  if (pinned.scene !== live.scene) return `Pinned in the scene “${SCENES[pinned.scene].title}”.`;
  const followsGamma = [pinned, live].every(({ gamma, gamma0 }) => gamma === gamma0);
  const differing = CONTROL_NAMES.filter((name) => settingsInUse(pinned).includes(name))
    .filter((name) => name !== "stab" && !(name === "gamma0" && followsGamma) && pinned[name] !== live[name])
    .map((name) => describe(name, pinned));
  return differing.length > 0
    ? `Pinned at ${differing.join(", ")}.`
    : "This pane stays as it is while you change the settings.";
}

export function sinceThen(pinned: Result | undefined, live: Result | undefined): string {
  if (!pinned?.errors || !live?.errors) return "";
  const ratio = live.errors.pressureL2 / pinned.errors.pressureL2;
  const label = methodLabel(live.settings);
  return ratio === 1 ? "" : ` ${label} now has ${formatNumber(ratio)} times this pressure error.`;
}
