/** Entering and leaving a problem of one's own, and which part is in hand. */
import { create } from "zustand";
import { OWN_SETTINGS } from "../../../../scenes/own/ownProblem.ts";
import { type SceneName, SCENES } from "../../../../scenes/scenes.ts";
import type { Settings } from "../../../../settings/schema.ts";
import type { Point } from "../../../../solver/point.ts";
import { setSettings, useStore } from "../../../../store/store.ts";

interface OwnChoice {
  /** The part that was clicked, with the pane and the place of the click. */
  clicked?: { name: string; pane: string; point: Point };
  /** The part or group whose row has the pointer or the focus. */
  pointedAt?: string;
  /** The user has just asked for it, so its section takes the focus. */
  isNew?: boolean;
}

export const useOwnChoice = create<OwnChoice>(() => ({}));

const LID = "top: velocity 1, 0; left, right, bottom: wall";
const PAST_OBSTACLE = "left: parabola 1; right: pressure 0; bottom, top, obstacle: wall";

/** What each scene's own problem was when it was left. */
const putAside = new Map<SceneName, Partial<Settings>>();

export function enterOwnProblem(): void {
  const { scene } = useStore.getState().settings;
  useOwnChoice.setState({ isNew: true });
  const first = { boundary: SCENES[scene].outline ? PAST_OBSTACLE : LID };
  setSettings({ ...(putAside.get(scene) ?? first), problem: "own" });
}

export function leaveOwnProblem(): void {
  const { settings, given } = useStore.getState();
  putAside.set(settings.scene, Object.fromEntries(OWN_SETTINGS.map((name) => [name, given[name]])));
  setSettings(Object.fromEntries(["problem", ...OWN_SETTINGS].map((name) => [name, undefined])));
}
