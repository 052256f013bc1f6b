import { circle } from "./circle.ts";
import { layers } from "./layers.ts";
import { strip } from "./strip.ts";

export const SCENES = { circle, layers, strip };
export type SceneName = keyof typeof SCENES;
