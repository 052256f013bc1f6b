/** The pictures on show, once none of them is a preview or behind its settings. */
import type { Picture } from "../../../render/picture.ts";
import type { Stage } from "../../../render/stage.ts";
import { InputError } from "../../../solver/inputError.ts";
import { useSolves } from "../../../store/solves.ts";
import type { Progress } from "../../../solver/task.ts";
import { useStore } from "../../../store/store.ts";

/** What every export is given. */
export interface Context {
  stage: Stage;
  /** The place of one pane among those on show, or all of them. */
  pane: number | "all";
  signal: AbortSignal;
  report(progress: Progress): void;
}

/** Lets React and input events run. Unlike a timer, this is not slowed down in a hidden tab. */
export function nextTask(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resolve) => (port1.onmessage = resolve)).finally(() => port1.close());
}

function nextChange(signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const unsubscribe = useSolves.subscribe(wake);
    signal.addEventListener("abort", wake);
    function wake() {
      unsubscribe();
      signal.removeEventListener("abort", wake);
      resolve();
    }
  });
}

/** A film's frames are true while later ones are computed, but until the first comes an older picture is on show. */
function isBehind(wholeRun: boolean): boolean {
  const { time = 0 } = useStore.getState();
  return Object.values(useSolves.getState()).some((solve) => {
    if (!solve?.film || wholeRun) return solve?.busy;
    const { frames, steps } = solve.film.recording;
    const isOwnFrame = frames.some(({ result }) => result === solve.result);
    return solve.busy && (!isOwnFrame || (steps.at(-1)?.t ?? 0) < time);
  });
}

export const chosenPanes = ({ stage, pane }: Context) =>
  stage.panes().filter((_, index) => pane === "all" || pane === index);

/** With `wholeRun`, it also waits for a film's last step. */
export async function truePictures(context: Context, wholeRun = false): Promise<Picture[]> {
  const { signal } = context;
  await nextTask();
  while (!signal.aborted && isBehind(wholeRun)) {
    await nextChange(signal);
    await nextTask();
  }
  signal.throwIfAborted();
  const stop = Object.values(useSolves.getState()).find((solve) => solve?.stop)?.stop;
  if (stop) throw new InputError(`There is no solution to export. ${stop.message}`);
  const pictures = chosenPanes(context).map(({ view }) => view.picture);
  if (pictures.length === 0) throw new InputError("There is no picture on show to export.");
  return pictures;
}
