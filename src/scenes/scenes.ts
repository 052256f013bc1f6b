import type { SceneName, Settings } from "../settings/schema.ts";
import type { Point } from "../solver/point.ts";
import { ball } from "./ball.ts";
import { cavity } from "./cavity.ts";
import { channel } from "./channel.ts";
import { circle } from "./circle.ts";
import { cylinder } from "./cylinder.ts";
import { dfg } from "./dfg.ts";
import { gap } from "./gap.ts";
import { layers } from "./layers.ts";
import { mesh } from "./mesh.ts";
import { withOwnProblem } from "./own/withOwnProblem.ts";
import type { Scene } from "./scene.ts";
import { stream } from "./stream.ts";
import { street } from "./street.ts";
import { strip } from "./strip.ts";

export const SCENES: Record<SceneName, Scene> = {
  stream: withOwnProblem(stream),
  circle: withOwnProblem(circle),
  layers: withOwnProblem(layers),
  strip: withOwnProblem(strip),
  gap: withOwnProblem(gap),
  channel: withOwnProblem(channel),
  dfg: withOwnProblem(dfg),
  street: withOwnProblem(street),
  cylinder: withOwnProblem(cylinder),
  cavity: withOwnProblem(cavity),
  ball: withOwnProblem(ball),
  mesh: withOwnProblem(mesh),
};
export type { SceneName };

/** What the app opens on an empty address. Links, the command and the library have `circle` for a default. */
export const WELCOME_SCENE: SceneName = "stream";

export const isFilm = (settings: Settings): boolean => SCENES[settings.scene].isFilm?.(settings) ?? false;
/** A film in a domain that stands, which can run on for ever. A scene that lists dt has a scheme and an end of its own. */
export const isFlowInTime = (settings: Settings): boolean =>
  isFilm(settings) && !SCENES[settings.scene].uses.includes("dt");
export const needsMesh = ({ scene }: Pick<Settings, "scene">): boolean => SCENES[scene].needsMesh ?? false;

export const probesOf = ({ scene }: Settings, asked: readonly Point[] = []): readonly Point[] =>
  asked.length > 0 ? asked : (SCENES[scene].probes ?? []);
export const highestReynolds = (settings: Settings): number =>
  SCENES[settings.scene].highestReynolds?.(settings) ?? 100;
