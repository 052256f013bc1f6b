import { ball } from "./ball.ts";
import { channel } from "./channel.ts";
import { circle } from "./circle.ts";
import { cylinder } from "./cylinder.ts";
import { dfg } from "./dfg.ts";
import { layers } from "./layers.ts";
import { mesh } from "./mesh.ts";
import { strip } from "./strip.ts";

export const SCENES = { circle, layers, strip, channel, dfg, cylinder, ball, mesh };
export type SceneName = keyof typeof SCENES;
