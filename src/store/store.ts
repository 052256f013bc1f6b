/** The state of the app, and the ways to change it. */
import { create } from "zustand";
import { METHOD_SETTINGS } from "../scenes/scene.ts";
import { SCENES, type SceneName } from "../scenes/scenes.ts";
import { SCHEMA, type SettingName, type Settings } from "../settings/schema.ts";
import type { ImportedMesh } from "../solver/mesh/importedMesh.ts";
import { COARSE_OPENINGS, runsInTime, settingsOf, steadied, type Subject } from "./inTime.ts";
import { type LinkState, readLink } from "./link.ts";
import { dismiss, notify } from "./notices.ts";
import { defaultParams, formatParam, ownParams, PARAM_NAMES, type Params } from "./params.ts";
import { firstScene, openingScene, showsScene, VIEW_RULES, type ViewName, viewShowing } from "./viewRules.ts";

export interface AppState extends LinkState {
  /** `given` with the defaults of the view and the scene. */
  settings: Settings;
  imported?: ImportedMesh;
  /** False while the size of the solve comes from a link and not from the user. */
  sizeApproved: boolean;
}

const initial = { ...defaultParams("explore"), given: {} };

export const useStore = create<AppState>(() => ({
  ...initial,
  settings: settingsOf(initial),
  sizeApproved: true,
}));

function change(part: Partial<AppState>): void {
  useStore.setState((state) => ({ ...part, settings: settingsOf({ ...state, ...part }) }));
}

/** These go along to the next scene, unless it has defaults of its own for them. */
const CARRIED: readonly string[] = ["H", "degree", "thin", ...METHOD_SETTINGS];

/** How scenes and views were left, so that they are found the same again. */
const sceneMemory = new Map<SceneName, Partial<Settings>>();
const viewMemory = new Map<ViewName, { scene: SceneName; params: Partial<Params>; inTime: boolean }>();

/** The settings that the user would find on going to a scene. */
export function givenFor(scene: SceneName): Partial<Settings> {
  const { given, settings } = useStore.getState();
  if (scene === settings.scene) return { ...given, scene };
  sceneMemory.set(settings.scene, given);
  const special = { ...SCENES[scene].defaults?.({}), ...SCENES[settings.scene].defaults?.({}) };
  const isCarried = (name: string) => CARRIED.includes(name) && !(name in special);
  return Object.fromEntries([
    ...Object.entries(sceneMemory.get(scene) ?? COARSE_OPENINGS[scene] ?? {}).filter(
      ([name]) => !isCarried(name),
    ),
    ...Object.entries(given).filter(([name]) => isCarried(name)),
    ["scene", scene],
  ]);
}

/** Only Flow runs in time. */
const givenIn = (view: ViewName, scene: SceneName): Partial<Settings> =>
  view === "flow" ? givenFor(scene) : steadied({ view, given: givenFor(scene) });

/** A slider's window or a fine step may reach past a setting's limits, and a link could not hold such a value. */
function withinLimits([name, value]: [string, unknown]): [string, unknown] {
  const { range } = SCHEMA[name as SettingName];
  return [name, range && typeof value === "number" ? Math.min(range[1], Math.max(range[0], value)) : value];
}

/** The parameters that stand at the old scene's defaults take the new one's. */
function paramsFor(scene: SceneName): Partial<Params> {
  const state = useStore.getState();
  const [before, after] = [state.settings.scene, scene].map((name) => defaultParams(state.view, name));
  const follows = PARAM_NAMES.filter(
    (name) => before[name] !== after[name] && formatParam(name, state) === formatParam(name, before),
  );
  return Object.fromEntries(follows.map((name) => [name, after[name]]));
}

/** A setting that is undefined follows its default again. A new scene keeps the settings that suit it. */
export function setSettings(chosen: Partial<Settings>): void {
  const state = useStore.getState();
  const { settings, sizeApproved } = state;
  const newScene = chosen.scene === settings.scene ? undefined : chosen.scene;
  const entries = Object.entries({ ...(newScene ? givenIn(state.view, newScene) : state.given), ...chosen });
  const given = Object.fromEntries(entries.filter(([, value]) => value !== undefined).map(withinLimits));
  const wasInTime = runsInTime(state);
  const next = { view: state.view, given };
  change({
    given,
    sizeApproved: sizeApproved || "H" in chosen || "degree" in chosen,
    ...(newScene && { ...paramsFor(newScene), camera: {}, lock: undefined }),
    // A paused flow goes on, to show what the change does.
    ...((newScene || wasInTime) && { time: undefined }),
    ...(runsInTime(next) !== wasInTime && acrossTime(next)),
  });
}

/** A flow that starts or stops running in time gets the view, the field and the overlays that suit it. */
function acrossTime(subject: Subject): Partial<AppState> {
  const settings = settingsOf(subject);
  const view = viewShowing(subject.view, settings);
  const inTime = runsInTime(subject);
  const { field, overlays } = defaultParams(view, settings.scene, inTime);
  const given = { ...(inTime ? subject.given : steadied(subject)), scene: settings.scene };
  return { ...(view !== subject.view && ownParams(defaultParams(view))), view, field, overlays, given };
}

export function setParams(params: Partial<Omit<Params, "view">>): void {
  useStore.setState(params);
}

const openingParams = ({ view, given }: Subject) => ({
  ...ownParams(defaultParams(view, given.scene, runsInTime({ view, given }))),
  ...VIEW_RULES[view].opening?.params,
});

/** Unless one is named, a scene that the user chose goes along. Otherwise the view shows what it showed last. */
export function setView(view: ViewName, named?: SceneName): void {
  const state = useStore.getState();
  const current = state.settings.scene;
  viewMemory.set(state.view, { scene: current, params: ownParams(state), inTime: runsInTime(state) });
  const last = viewMemory.get(view);
  const wasChosen = current !== firstScene(state.view) && current !== openingScene(state.view);
  const goesAlong = wasChosen && showsScene(view, current);
  const scene = named ?? (goesAlong ? current : (last?.scene ?? openingScene(view)));
  const given = givenIn(view, scene);
  const isAsLeft = last?.inTime === runsInTime({ view, given });
  const params = { ...openingParams({ view, given }), ...(isAsLeft && last.params) };
  change({
    ...params,
    ...(last?.scene !== scene && { camera: {}, lock: undefined }),
    view,
    given,
  });
}

/** Back to how the view opens, with the defaults of the scene on show. */
export function reset(): void {
  const { view, settings } = useStore.getState();
  const given = { ...COARSE_OPENINGS[settings.scene], scene: settings.scene };
  const shownIn = viewShowing(view, settingsOf({ view, given }));
  change({ ...openingParams({ view: shownIn, given }), view: shownIn, given });
}

export function approveSize(): void {
  useStore.setState({ sizeApproved: true });
}

let linkNotice = 0;

/** Replaces the state with that of a link, apart from `keep`, and tells the user of any faults in it. */
export function applyLink(text: string, keep: Partial<AppState> = {}): void {
  const { state, problems } = readLink(text);
  dismiss(linkNotice);
  if (!state) linkNotice = notify("warning", problems[0]);
  else if (problems.length > 0) linkNotice = notify("warning", "Part of the link was left out.", problems);
  if (state) change({ ...state, sizeApproved: false, ...keep });
}
