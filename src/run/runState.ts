/** What a run in time remembers, and what each of its steps hands back. */
import { settingsInUse } from "../scenes/resolve.ts";
import { METHOD_SETTINGS } from "../scenes/scene.ts";
import { isFilm } from "../scenes/scenes.ts";
import type { SettingName, Settings } from "../settings/schema.ts";
import type { Solved } from "../solver/driver/solved.ts";
import type { Notice } from "../solver/inputError.ts";
import type { Point } from "../solver/point.ts";
import type { BallState } from "../solver/problems/ball/transfer.ts";
import type { Health } from "../solver/time/health.ts";
import type { FlowState } from "../solver/time/history.ts";
import type { Result } from "./result.ts";
import type { Drift } from "./towing.ts";

interface Common {
  t: number;
  /** Those of the last step, with the place that the obstacle has really reached. */
  settings: Settings;
}

export interface FlowRunState extends Common, FlowState {
  kind: "flow";
  health: Health;
  /** The obstacle's motion in the last step, and in the one before. */
  drifts: Drift[];
}

export interface BallRunState extends Common, BallState {
  kind: "ball";
}

/** Plain data. No step changes it, so a run can go on from any state that was kept. */
export type RunState = FlowRunState | BallRunState;

/** What may change while the ball runs. */
const FREE_FOR_THE_BALL: SettingName[] = [...METHOD_SETTINGS, "dt", "end", "projection", "shear", "lame"];

/** Whether a run can go on with these settings, or must start again. */
export function canContinue({ kind, settings: old }: RunState, settings: Settings): boolean {
  if (settings.scene !== old.scene || !isFilm(settings)) return false;
  if (kind === "flow") return settings.problem === old.problem;
  return settingsInUse(settings).every(
    (name) => FREE_FOR_THE_BALL.includes(name) || settings[name] === old[name],
  );
}

export interface Stepped {
  state: RunState;
  /** Its `steps` holds its own only. It shares arrays with the state, so copy it before they are transferred. */
  frame: Result;
  /** Absent at time zero. It holds until the next step. */
  solved?: Solved;
  /** Whether the step had to be taken in shorter pieces. */
  split?: boolean;
}

/** The run cannot go on from the state with these settings. */
export interface Stopped {
  stop: Notice;
}

export const stoppedAt = (t: number, reason: string, places?: readonly Point[]): Stopped => ({
  stop: { message: `Stopped at t = ${t}: ${reason}`, places },
});
