import { type Shedding, sheddingOf } from "../../../../solver/analysis/shedding.ts";
import type { Film } from "../../../../worker/filmRun.ts";
import type { Frame } from "../../../../worker/recording.ts";

const MOST_STEPS = 2000;

const known = new WeakMap<Frame, Shedding | undefined>();

/** From the steps up to this frame, but none from before the settings were last changed. */
export function sheddingAt({ film, frame }: { film?: Film; frame?: Frame }): Shedding | undefined {
  const passingTime = frame?.result.passingTime;
  if (!film || !frame || passingTime === undefined) return undefined;
  if (!known.has(frame)) {
    const steps = film.recording.steps.filter(({ t }) => t > film.changedAt && t <= frame.step.t);
    known.set(frame, sheddingOf(steps.slice(-MOST_STEPS), passingTime));
  }
  return known.get(frame);
}
