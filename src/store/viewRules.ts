/** What the state and links must know of each view. Its component is listed in src/ui/shell/views.ts. */
import { isFilm, type SceneName, SCENES, WELCOME_SCENE } from "../scenes/scenes.ts";
import type { Settings } from "../settings/schema.ts";
import type { Params } from "./params.ts";

interface ViewRules {
  label: string;
  /** The scenes that it shows. A link that names none means the first. */
  scenes: readonly [SceneName, ...SceneName[]];
  /** What a link means by the parameters that it leaves out. */
  defaults?: Partial<Params>;
  /** The same in single scenes. */
  sceneDefaults?: Partial<Record<SceneName, Partial<Params>>>;
  /** How it opens where no link speaks: from its tab, or on an empty address. */
  opening?: { scene?: SceneName; params?: Partial<Params> };
}

export type ViewName = "explore" | "compare" | "studies" | "flow" | "lessons";

const BENCHMARKS: SceneName[] = ["dfg", "cylinder"];
const AT_HOME_IN_FLOW: SceneName[] = [...BENCHMARKS, "street", "ball"];

/** All other scenes, with this one first. */
const startingWith = (first: SceneName): ViewRules["scenes"] => [
  first,
  ...(Object.keys(SCENES) as SceneName[]).filter((name) => name !== first && !AT_HOME_IN_FLOW.includes(name)),
];

/** In the order of the top bar. */
export const VIEW_RULES: Record<ViewName, ViewRules> = {
  explore: {
    label: "Explore",
    scenes: startingWith("circle"),
    opening: { scene: WELCOME_SCENE },
    // The cavity's pressure is infinite in two corners, which leaves the rest of its picture pale.
    sceneDefaults: { cavity: { field: "velocity", overlays: ["cells", "streamlines", "openings"] } },
  },
  compare: {
    label: "Compare",
    scenes: [...startingWith("layers"), ...BENCHMARKS],
    defaults: { surface: true, overlays: ["cells", "wideAngles", "openings"] },
    opening: { params: { exaggerate: true } },
  },
  // It shows no scene itself, and passes the user's along.
  studies: { label: "Studies", scenes: startingWith("circle") },
  flow: {
    label: "Flow",
    scenes: ["channel", ...AT_HOME_IN_FLOW, "cavity"],
    defaults: { field: "velocity", overlays: ["materialGrid", "streamlines"] },
  },
  // The list of lessons. An open lesson lies above the other views.
  lessons: { label: "Lessons", scenes: startingWith("circle") },
};

/** What a link to a flow in time means by the parameters that it leaves out. */
export const IN_TIME_DEFAULTS: Partial<Params> = { field: "vorticity", overlays: ["streaklines"] };

export const VIEW_NAMES = Object.keys(VIEW_RULES) as ViewName[];

export const sceneParams = (view: ViewName, scene?: SceneName): Partial<Params> | undefined =>
  scene && VIEW_RULES[view].sceneDefaults?.[scene];
export const firstScene = (view: ViewName): SceneName => VIEW_RULES[view].scenes[0];
export const openingScene = (view: ViewName): SceneName =>
  VIEW_RULES[view].opening?.scene ?? firstScene(view);
export const showsScene = (view: ViewName, scene: SceneName): boolean =>
  VIEW_RULES[view].scenes.includes(scene);

/** The wanted view if it can show these settings, or else one that can. Films are Flow's, and Compare must be asked for. */
export function viewShowing(wanted: ViewName, settings: Settings): ViewName {
  if (isFilm(settings)) return "flow";
  const views = [wanted, ...VIEW_NAMES.filter((name) => name !== "compare")];
  return views.find((name) => showsScene(name, settings.scene)) ?? wanted;
}
