/** Plays one setting through its values, each as soon as the last is solved and has been seen. */
import { create } from "zustand";
import { asOneEntry } from "../../../store/history.ts";
import { useSolves } from "../../../store/solves.ts";
import { setSettings, useStore } from "../../../store/store.ts";
import { reducedMotion } from "../../kit/reducedMotion.ts";
import { type SweepName, toAndFro } from "./playValues.ts";

/** With reduced motion a play is a slide show: long steps, each left standing. */
const PACE = { smooth: { stride: 1, milliseconds: 45 }, reduced: { stride: 10, milliseconds: 1000 } };

export const usePlayer = create<{ playing?: SweepName }>(() => ({}));

let cleanUp: (() => void) | undefined;

/** With a name, only if that is the setting being played. */
export function stopPlaying(name?: SweepName): void {
  if (name && name !== usePlayer.getState().playing) return;
  cleanUp?.();
  cleanUp = undefined;
  usePlayer.setState({ playing: undefined });
}

export function play(name: SweepName, values: readonly number[]): void {
  stopPlaying();
  const { stride, milliseconds } = reducedMotion().matches ? PACE.reduced : PACE.smooth;
  const { view, settings } = useStore.getState();
  const steps = toAndFro(values, settings[name], stride);
  let value = settings[name];
  let lastStep = -Infinity;

  function tick(now: number) {
    frame = requestAnimationFrame(tick);
    const solves = Object.values(useSolves.getState());
    // A refused value is passed over. Anything else that stops a solve needs the user.
    if (solves.some((solve) => solve?.stop && solve.stop.kind !== "refused") && lastStep > 0)
      return stopPlaying();
    if (solves.some((solve) => solve?.busy) || now - lastStep < milliseconds) return;
    lastStep = now;
    value = steps.next().value;
    setSettings({ [name]: value });
  }

  let frame = requestAnimationFrame(tick);
  const endEntry = asOneEntry();
  const unsubscribe = useStore.subscribe((state) => {
    if (state.settings[name] !== value || state.settings.scene !== settings.scene || state.view !== view)
      stopPlaying();
  });
  cleanUp = () => {
    cancelAnimationFrame(frame);
    unsubscribe();
    endEntry();
  };
  usePlayer.setState({ playing: name });
}
