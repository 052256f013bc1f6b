/** The frames of a run, within a cap on their memory. */
import type { Result, Step } from "../run/result.ts";
import type { Space } from "../solver/fem/space.ts";
import { buffersOf } from "./protocol.ts";

export const MOST_FRAME_BYTES = 150e6;
/** What a run without an end keeps of its past. */
export const LATEST = { frames: 300, steps: 2000, bytes: 80e6 };

export interface Frame {
  /** 0 at time zero. */
  number: number;
  step: Step;
  result: Result;
  /** Without its space, which frames on one mesh share. */
  bytes: number;
}

export interface Recording {
  /** Every `stride`-th frame, and always the newest. */
  frames: readonly Frame[];
  stride: number;
  /** The measurements of frames that are kept or not. */
  steps: readonly Step[];
}

export const NO_RECORDING: Recording = { frames: [], stride: 1, steps: [] };

const bytesOf = (data: unknown) => [...buffersOf(data)].reduce((sum, buffer) => sum + buffer.byteLength, 0);
const spaceBytes = new WeakMap<Space, number>();

export function storedBytes(frames: readonly Frame[]): number {
  const spaces = new Set(frames.map(({ result }) => result.solution.space));
  const shared = [...spaces].reduce((sum, space) => sum + (spaceBytes.get(space) ?? 0), 0);
  return frames.reduce((sum, { bytes }) => sum + bytes, shared);
}

function frameAfter({ frames }: Recording, result: Result): Frame {
  const { space } = result.solution;
  if (!spaceBytes.has(space)) spaceBytes.set(space, bytesOf(space));
  const bytes = bytesOf({ ...result, solution: result.solution.values });
  return { number: (frames.at(-1)?.number ?? -1) + 1, step: result.steps?.at(-1) ?? { t: 0 }, result, bytes };
}

/** Adds a frame to a whole run. Past the cap, every other frame goes. All steps stay. */
export function record(recording: Recording, result: Result, cap = MOST_FRAME_BYTES): Recording {
  const newest = frameAfter(recording, result);
  const kept = (stride: number) => [
    ...recording.frames.filter(({ number }) => number % stride === 0),
    newest,
  ];
  let { stride } = recording;
  while (storedBytes(kept(stride)) > cap && stride < newest.number) stride *= 2;
  return { frames: kept(stride), stride, steps: [...recording.steps, newest.step] };
}

/** Adds a frame to a run without an end. The oldest frames and steps go. */
export function recordLatest(recording: Recording, result: Result, most = LATEST): Recording {
  const newest = frameAfter(recording, result);
  const frames = [...recording.frames, newest].slice(-most.frames);
  while (frames.length > 1 && storedBytes(frames) > most.bytes) frames.shift();
  return { frames, stride: 1, steps: [...recording.steps, newest.step].slice(-most.steps) };
}

/** The place in `frames` of the last one that is not after `time`. */
export function indexAt(frames: readonly Frame[], time: number): number {
  return Math.max(
    0,
    frames.findLastIndex(({ step }) => step.t <= time * (1 + 1e-9)),
  );
}
