/** The worker's side of a film: a few steps at a time, each reported as a frame. */
import type { Result, SolveOptions } from "../run/result.ts";
import type { RunState, Stepped } from "../run/runState.ts";
import { tidyTime, TimeStepper } from "../run/timeStepper.ts";
import { isSamePose } from "../run/towing.ts";
import { SCENES } from "../scenes/scenes.ts";
import type { Settings } from "../settings/schema.ts";
import { errorNorms } from "../solver/analysis/errors.ts";
import { advanceStreaklines } from "../solver/analysis/streaklines.ts";
import type { Space } from "../solver/fem/space.ts";
import { Workspace } from "../solver/fem/workspace.ts";
import type { Notice } from "../solver/inputError.ts";
import type { Solution } from "../solver/solution.ts";
import { mapReports, type Progress, type Task } from "../solver/task.ts";

/** Where a run stands. The page keeps it, so that any worker can go on from there. */
export interface Bookmark extends Pick<Result, "streaklines"> {
  /** Names the order that ended here. */
  order: number;
  state: RunState;
}

export interface StepsOrder {
  order: number;
  /** Without it, the run starts at time zero. */
  from?: Bookmark;
  settings: Settings;
  options?: SolveOptions;
  /** The last step is cut to end here. */
  end: number;
  /** No step starts at or after this time, or once so many milliseconds have passed. */
  until: number;
  milliseconds: number;
}

export interface StepsProgress extends Progress {
  /** It leaves its space out if that is the one of the frame before. */
  frame?: Omit<Result, "solution"> & { solution: Omit<Solution, "space"> & { space?: Space } };
  split?: boolean;
}

const STEPPING = { stage: "Stepping in time", fraction: 0 };
/** A dragged obstacle covers this share of its way in a step, so that a jerky hand does not jolt the fluid. */
const EASING = 0.5;

function eased({ kind, settings: here }: RunState, wanted: Settings): Settings {
  if (kind !== "flow" || Math.hypot(wanted.x0 - here.x0, wanted.y0 - here.y0) < wanted.H / 16) return wanted;
  const [x0, y0] = (["x0", "y0"] as const).map((name) => here[name] + EASING * (wanted[name] - here[name]));
  return { ...wanted, x0, y0 };
}

/** It keeps the stepper of the last order, with its mesh and factors, for the order that goes on from there. */
export function filmSteps() {
  const workspace = new Workspace();
  let kept: { bookmark: Bookmark; stepper: TimeStepper; sent?: Space } | undefined;

  return function* (order: StepsOrder): Task<{ bookmark: Bookmark; stop?: Notice }, StepsProgress> {
    const { from, settings, options, end, until } = order;
    const deadline = performance.now() + order.milliseconds;
    const own = kept?.bookmark.order === from?.order ? kept : undefined;
    kept = undefined;
    const stepper = own?.stepper ?? new TimeStepper({ ...options }, workspace);
    stepper.options.streamlines = options?.streamlines;
    let sent = own?.sent;

    function report({ state, frame, split }: Stepped, streaklines: Result["streaklines"]): StepsProgress {
      const space = frame.solution.space === sent ? undefined : frame.solution.space;
      sent = frame.solution.space;
      const exact = SCENES[settings.scene].exact?.(settings, state.t);
      const errors = exact && errorNorms(frame.solution, exact);
      return {
        ...STEPPING,
        split,
        frame: { ...frame, errors, streaklines, solution: { ...frame.solution, space } },
      };
    }

    let bookmark = own?.bookmark ?? from;
    if (!bookmark) {
      const first = stepper.start(settings);
      bookmark = { order: 0, state: first.state, streaklines: first.state.kind === "flow" ? [] : undefined };
      yield report(first, bookmark.streaklines);
    }
    let { state, streaklines } = bookmark;
    let stop: Notice | undefined;
    while (state.t < Math.min(end, until)) {
      const later = tidyTime(state.t + settings.dt);
      const t = end - later < settings.dt / 1000 ? end : later;
      const next = yield* mapReports(stepper.step(state, eased(state, settings), t), () => STEPPING);
      if ("stop" in next) {
        stop = next.stop;
        break;
      }
      streaklines &&= advanceStreaklines(streaklines, state.solution, next.state.solution, t - state.t);
      const hasMoved = !isSamePose(state.settings, next.state.settings);
      state = next.state;
      yield report(next, streaklines);
      if (hasMoved || performance.now() >= deadline) break;
    }
    kept = { bookmark: { order: order.order, state, streaklines }, stepper, sent };
    // What a job returns is transferred.
    return structuredClone({ bookmark: kept.bookmark, stop });
  };
}
