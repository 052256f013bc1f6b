/** What the state and links must know of each view. Its component is listed in src/ui/shell/views.ts. */
import { type SceneName, SCENES } from "../scenes/scenes.ts";
import type { Params } from "./params.ts";

interface ViewRules {
  label: string;
  /** The scenes that it shows. It opens on the first. */
  scenes: readonly [SceneName, ...SceneName[]];
  defaults?: Partial<Params>;
}

export type ViewName = "explore" | "compare" | "studies" | "flow" | "lessons";

const ONLY_IN_FLOW: SceneName[] = ["dfg", "cylinder", "ball"];

/** All other scenes, with this one first. */
const openingOn = (first: SceneName): ViewRules["scenes"] => [
  first,
  ...(Object.keys(SCENES) as SceneName[]).filter((name) => name !== first && !ONLY_IN_FLOW.includes(name)),
];

/** In the order of the top bar. */
export const VIEW_RULES: Record<ViewName, ViewRules> = {
  explore: { label: "Explore", scenes: openingOn("circle") },
  compare: {
    label: "Compare",
    scenes: openingOn("layers"),
    defaults: { surface: true, overlays: ["cells", "wideAngles", "openings"] },
  },
  // It shows no scene itself, and passes the user's along.
  studies: { label: "Studies", scenes: openingOn("circle") },
  flow: {
    label: "Flow",
    scenes: ["channel", ...ONLY_IN_FLOW],
    defaults: { field: "velocity", overlays: ["materialGrid", "streamlines"] },
  },
  // The list of lessons. An open lesson lies above the other views.
  lessons: { label: "Lessons", scenes: openingOn("circle") },
};

export const VIEW_NAMES = Object.keys(VIEW_RULES) as ViewName[];

export const firstScene = (view: ViewName): SceneName => VIEW_RULES[view].scenes[0];
export const showsScene = (view: ViewName, scene: SceneName): boolean =>
  VIEW_RULES[view].scenes.includes(scene);
