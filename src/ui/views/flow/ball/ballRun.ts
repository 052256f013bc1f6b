/** Runs the ball in a worker whenever its settings change, and records the frames. */
import { create } from "zustand";
import { isFilm } from "../../../../scenes/scenes.ts";
import { requireWithinLimits } from "../../../../run/limits.ts";
import { type BallStep, isBallStep } from "../../../../run/result.ts";
import type { Settings } from "../../../../settings/schema.ts";
import type { Notice } from "../../../../solver/inputError.ts";
import { holdMessage } from "../../../../store/solves.ts";
import { type AppState, useStore } from "../../../../store/store.ts";
import { type Stop, stopFor } from "../../../../worker/liveSolve.ts";
import { sizeOf } from "../../../../worker/pace.ts";
import { pool } from "../../../../worker/pool.ts";
import { caseKey } from "../../../../worker/resultCache.ts";
import { NO_RECORDING, record, type Recording } from "./recording.ts";

interface BallRun {
  /** That of the run before, until the first new frame comes. */
  recording: Recording;
  /** "comparing" repeats a run without the projection, this time with it. */
  status: "starting" | "computing" | "comparing" | "finished" | "interrupted";
  /** The steps of that second run. */
  projected: readonly BallStep[];
  notices: readonly Notice[];
  /** Why there are no frames. */
  stop?: Stop;
}

const FRESH = { projected: [], notices: [], stop: undefined };

export const useBallRun = create<BallRun>(() => ({ ...FRESH, recording: NO_RECORDING, status: "starting" }));

export const isRunning = ({ status }: BallRun): boolean => status !== "finished" && status !== "interrupted";

let current: { key: string; abort: AbortController } | undefined;

async function compute(settings: Settings, signal: AbortSignal): Promise<void> {
  const options = { lane: "ball", bytes: sizeOf({ settings }).bytes, signal };
  const { notices } = await pool.run(
    "solve",
    { settings },
    {
      ...options,
      onProgress({ frame }) {
        if (!frame || signal.aborted) return;
        useBallRun.setState(({ recording }) => ({
          recording: record(recording, frame),
          status: "computing",
        }));
      },
    },
  );
  useBallRun.setState({ notices, status: settings.projection ? "finished" : "comparing" });
  if (settings.projection) return;
  await pool.run(
    "solve",
    { settings: { ...settings, projection: true } },
    {
      ...options,
      onProgress({ frame }) {
        const step = frame?.steps?.findLast(isBallStep);
        if (!step || signal.aborted) return;
        useBallRun.setState(({ projected }) => ({ projected: step.t === 0 ? [step] : [...projected, step] }));
      },
    },
  );
  useBallRun.setState({ status: "finished" });
}

function refuse(stop: Stop): void {
  useBallRun.setState({ ...FRESH, status: "finished", stop });
}

export async function startRun(state: AppState = useStore.getState()): Promise<void> {
  const { settings } = state;
  current?.abort.abort();
  const abort = new AbortController();
  current = { key: caseKey({ settings }), abort };
  try {
    requireWithinLimits(settings);
    const message = holdMessage({ settings }, state);
    if (message) return refuse({ kind: "held", message });
    useBallRun.setState({ ...FRESH, status: "starting" });
    await compute(settings, abort.signal);
  } catch (error) {
    if (abort.signal.aborted) return;
    const stop = stopFor(error);
    if (stop.kind === "refused") refuse(stop);
    else interruptRun([{ message: stop.message }]);
  }
}

/** Keeps the frames so far. */
export function interruptRun(notices = useBallRun.getState().notices): void {
  current?.abort.abort();
  useBallRun.setState(({ status, recording }) => ({
    status: "interrupted",
    recording: status === "starting" ? NO_RECORDING : recording,
    notices,
  }));
}

/** Follows the settings until the returned function is called. A finished run is found again afterwards. */
export function keepRunning(): () => void {
  function follow(state: AppState) {
    if (!isFilm(state.settings)) return;
    const released = useBallRun.getState().stop?.kind === "held" && state.sizeApproved;
    if (released || current?.key !== caseKey({ settings: state.settings })) void startRun(state);
  }
  follow(useStore.getState());
  const unsubscribe = useStore.subscribe(follow);
  return () => {
    unsubscribe();
    if (!isRunning(useBallRun.getState())) return;
    interruptRun();
    current = undefined;
  };
}
