import { circle } from "./circle.ts";
import { layers } from "./layers.ts";
import { mesh } from "./mesh.ts";
import { strip } from "./strip.ts";

export const SCENES = { circle, layers, strip, mesh };
export type SceneName = keyof typeof SCENES;
