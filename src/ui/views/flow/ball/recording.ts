/** The frames of a run, within a cap on their memory. */
import { type BallStep, isBallStep, type Result } from "../../../../run/result.ts";
import { buffersOf } from "../../../../worker/protocol.ts";

export const MOST_FRAME_BYTES = 150e6;

export interface Frame {
  /** 0 at time zero. */
  number: number;
  step: BallStep;
  result: Result;
  bytes: number;
}

export interface Recording {
  /** Every `stride`-th frame, and always the newest. */
  frames: readonly Frame[];
  stride: number;
  /** The measurements of all frames, kept or not. */
  steps: readonly BallStep[];
}

export const NO_RECORDING: Recording = { frames: [], stride: 1, steps: [] };

export const storedBytes = (frames: readonly Frame[]): number =>
  frames.reduce((sum, { bytes }) => sum + bytes, 0);

/** Adds a frame. Past the cap, every other frame goes. Time zero starts the recording again. */
export function record(before: Recording, result: Result, cap = MOST_FRAME_BYTES): Recording {
  const step = result.steps?.findLast(isBallStep);
  if (!step) return before;
  const recording = step.t === 0 ? NO_RECORDING : before;
  const bytes = [...buffersOf(result)].reduce((sum, buffer) => sum + buffer.byteLength, 0);
  const newest = { number: recording.steps.length, step, result, bytes };
  const kept = (stride: number) => [
    ...recording.frames.filter(({ number }) => number % stride === 0),
    newest,
  ];
  let { stride } = recording;
  while (storedBytes(kept(stride)) > cap && stride < newest.number) stride *= 2;
  return { frames: kept(stride), stride, steps: [...recording.steps, step] };
}

/** The place in `frames` of the last one that is not after `time`. */
export function indexAt(frames: readonly Frame[], time: number): number {
  return Math.max(
    0,
    frames.findLastIndex(({ step }) => step.t <= time * (1 + 1e-9)),
  );
}
