/** The worker's side of a film: a few steps at a time, each reported as a frame. */
import type { Result, SolveOptions } from "../run/result.ts";
import type { RunState, Stepped } from "../run/runState.ts";
import { tidyTime, TimeStepper } from "../run/timeStepper.ts";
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
  /** How far the obstacle moved in the last step. */
  stride?: number;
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
/** In a step, a dragged obstacle covers at most a share of its way, and gains at most so many patches on its last stride. */
const EASING = { share: 0.5, gain: 1 / 6 };

const distance = (from: Settings, to: Settings) => Math.hypot(to.x0 - from.x0, to.y0 - from.y0);

/** So that a jerky hand does not jolt the fluid. */
function eased({ kind, settings: here }: RunState, wanted: Settings, lastStride: number): Settings {
  const way = distance(here, wanted);
  if (kind !== "flow" || way < wanted.H / 16) return wanted;
  const share = Math.min(EASING.share, (lastStride + EASING.gain * wanted.H) / way);
  const [x0, y0] = (["x0", "y0"] as const).map((name) =>
    wanted[name] === here[name]
      ? here[name]
      : Number((here[name] + share * (wanted[name] - here[name])).toFixed(4)),
  );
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
    let { state, streaklines, stride = 0 } = bookmark;
    let stop: Notice | undefined;
    while (state.t < Math.min(end, until)) {
      const later = tidyTime(state.t + settings.dt);
      const t = end - later < settings.dt / 1000 ? end : later;
      // A film with an end is solved as the command solves it. One without has to keep up with the clock.
      const precision = end === Infinity ? "picture" : t === end ? "full" : "figures";
      const stepping = stepper.step(state, eased(state, settings, stride), t, precision);
      const next = yield* mapReports(stepping, () => STEPPING);
      if ("stop" in next) {
        stop = next.stop;
        break;
      }
      streaklines &&= advanceStreaklines(streaklines, state.solution, next.state.solution, t - state.t);
      // An obstacle that meets a wall keeps pushing as hard. With shorter strides it would creep closer in jerks.
      const isBlocked = next.frame.notices.some(({ places }) => places);
      stride = Math.max(distance(state.settings, next.state.settings), isBlocked ? stride : 0);
      state = next.state;
      yield report(next, streaklines);
      if (stride > 0 || performance.now() >= deadline) break;
    }
    kept = { bookmark: { order: order.order, state, streaklines, stride }, stepper, sent };
    // What a job returns is transferred.
    return structuredClone({ bookmark: kept.bookmark, stop });
  };
}
