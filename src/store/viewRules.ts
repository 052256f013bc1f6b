/** What the state and links must know of each view. Its component is listed in src/ui/views.ts. */
import type { SceneName } from "../scenes/scenes.ts";
import type { Params } from "./params.ts";

interface ViewRules {
  /** The scenes that it shows. It opens on the first. */
  scenes: readonly [SceneName, ...SceneName[]];
  defaults?: Partial<Params>;
}

export type ViewName = "explore" | "compare" | "studies" | "flow" | "lessons";

/** In the order of the top bar. */
export const VIEW_RULES: Record<ViewName, ViewRules> = {
  explore: { scenes: ["circle", "layers", "strip", "channel", "mesh"] },
  compare: {
    scenes: ["layers", "circle", "strip", "channel", "mesh"],
    defaults: { surface: true, overlays: ["cells", "wideAngles", "openings"] },
  },
  // It shows no scene itself, and passes the user's along.
  studies: { scenes: ["circle", "layers", "strip", "channel", "mesh"] },
  flow: {
    scenes: ["channel", "dfg", "cylinder", "ball"],
    defaults: { field: "velocity", overlays: ["materialGrid", "streamlines"] },
  },
  // The list of lessons. An open lesson lies above the other views.
  lessons: { scenes: ["circle", "layers", "strip", "channel", "mesh"] },
};

export const VIEW_NAMES = Object.keys(VIEW_RULES) as ViewName[];

export const firstScene = (view: ViewName): SceneName => VIEW_RULES[view].scenes[0];
export const showsScene = (view: ViewName, scene: SceneName): boolean =>
  VIEW_RULES[view].scenes.includes(scene);
