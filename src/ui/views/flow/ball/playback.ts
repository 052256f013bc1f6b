/**
 * Which frame is on show. While the link's `time` is set, the film is paused there. Otherwise a playhead
 * runs to the end, and waits for frames that are still being computed.
 */
import { create } from "zustand";
import { useSolves } from "../../../../store/solves.ts";
import { setParams, useStore } from "../../../../store/store.ts";
import { reducedMotion } from "../../../kit/reducedMotion.ts";
import { isRunning, useBallRun } from "./ballRun.ts";
import { type Frame, indexAt } from "./recording.ts";

/** The name under which panes find the frame on show. */
export const SOLVE = "ball";
const FILM_MS = 3000;

export const usePlayback = create<{ frame?: Frame; playing: boolean }>(() => ({ playing: false }));

/** With reduced motion the film shows its start, then its end, and moves only once the user has played it. */
let mayMove = !reducedMotion().matches;
let playhead = 0;
let animation = 0;
let lastTick = 0;

/** Hands the frame for the present time to the panes, and moves the playhead on if it is free to. */
function tick(now: number): void {
  const run = useBallRun.getState();
  const { frames } = run.recording;
  const { time: chosen, settings } = useStore.getState();
  const newest = frames.at(-1)?.step.t ?? 0;
  const time = chosen ?? (mayMove ? undefined : isRunning(run) ? 0 : newest);
  const elapsed = Math.max(0, now - lastTick);
  lastTick = now;
  playhead = run.status === "starting" ? 0 : Math.min(newest, playhead + (elapsed * settings.end) / FILM_MS);

  const moving = time === undefined && !run.stop && playhead < newest && run.status !== "starting";
  const computing = run.status === "starting" || run.status === "computing";
  const held = run.status === "starting" ? usePlayback.getState().frame : undefined;
  const frame = run.stop ? undefined : (held ?? frames.at(indexAt(frames, time ?? playhead)));
  const earlier = useSolves.getState()[SOLVE];
  const backdrop = run.stop && (earlier?.result ?? earlier?.backdrop);
  const shown = { result: frame?.result, complete: frame?.result, backdrop, stop: run.stop };
  useSolves.setState({ [SOLVE]: { ...shown, busy: isRunning(run) } });
  usePlayback.setState({ frame, playing: moving || (time === undefined && computing) });
  animation = moving ? requestAnimationFrame(tick) : 0;
}

function wake(): void {
  if (animation) return;
  // A frame that was waited for is shown at once.
  lastTick = performance.now() - (useBallRun.getState().status === "computing" ? FILM_MS / 25 : 0);
  animation = requestAnimationFrame(tick);
}

export function pauseAt(time: number): void {
  setParams({ time });
}

/** Goes on from the frame on show, or from the start if that is the last. */
export function play(): void {
  const run = useBallRun.getState();
  const { frame } = usePlayback.getState();
  const atEnd = !isRunning(run) && frame === run.recording.frames.at(-1);
  mayMove = true;
  playhead = atEnd ? 0 : (frame?.step.t ?? 0);
  setParams({ time: undefined });
}

export function keepPlaying(): () => void {
  const stops = [
    useStore.subscribe(wake),
    useBallRun.subscribe(({ status }) => {
      if (status === "starting") playhead = 0;
      wake();
    }),
  ];
  tick((lastTick = performance.now()));
  return () => {
    for (const stop of stops) stop();
    cancelAnimationFrame(animation);
    animation = 0;
    useSolves.setState(
      (all) => Object.fromEntries(Object.entries(all).filter(([name]) => name !== SOLVE)),
      true,
    );
  };
}
