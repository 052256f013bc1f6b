/** Still pictures and films of the panes on show. */
import type { Bundle } from "../../../io/export/bundle.ts";
import type { Picture } from "../../../render/picture.ts";
import { asOneEntry } from "../../../store/history.ts";
import { setSettings, useStore } from "../../../store/store.ts";
import { filmNow } from "../../views/flow/film/playback.ts";
import type { SweepName } from "../../parts/instruments/playValues.ts";
import { Figure, type Size } from "./figure.ts";
import { shownInstruments } from "./shownInstruments.ts";
import { type Context, nextTask, truePictures } from "./truePictures.ts";

/** A film lasts about this many seconds, if its frames allow. */
const FILM_SECONDS = 6;
/** Time for a message to reach the screen. Without a GPU, drawing a large picture holds up the page. */
const PAINT_MS = 50;

function stemOf(pictures: readonly Picture[]): string {
  const fields = new Set(pictures.map(({ field }) => field));
  return [pictures[0].result.settings.scene, ...fields].join("-");
}

export async function png(context: Context, size: Size): Promise<Bundle> {
  const pictures = await truePictures(context);
  context.report({ stage: "Drawing", fraction: 0 });
  await new Promise((resolve) => setTimeout(resolve, PAINT_MS));
  const figure = new Figure(context.stage, size, shownInstruments(context));
  figure.draw(pictures);
  return { name: `${stemOf(pictures)}.png`, blob: await figure.toBlob("image/png") };
}

/** However long a frame takes to make, it has the same length in the film. */
async function film(
  context: Context,
  { width, height }: Size,
  stem: string,
  count: number,
  picturesAt: (index: number) => Promise<Picture[]>,
): Promise<Bundle> {
  const { stage, signal, report } = context;
  // Video codecs store colour per 2 × 2 pixels.
  const figure = new Figure(
    stage,
    { width: width - (width % 2), height: height - (height % 2) },
    shownInstruments(context),
  );
  const rate = Math.max(5, Math.min(30, Math.round(count / FILM_SECONDS)));
  const { createEncoder } =
    "VideoEncoder" in window ? await import("./codecEncoder.ts") : await import("./recorderEncoder.ts");
  const encoder = await createEncoder(figure, rate);
  try {
    for (let index = 0; index < count; index++) {
      signal.throwIfAborted();
      report({ stage: `Frame ${index + 1} of ${count}`, fraction: index / count });
      figure.draw(await picturesAt(index));
      await encoder.addFrame();
      await nextTask();
      signal.throwIfAborted();
    }
    const { ending, blob } = await encoder.finish(context);
    return { name: stem + ending, blob };
  } catch (error) {
    encoder.cancel();
    throw error;
  }
}

export interface Sweep {
  name: SweepName;
  values: readonly number[];
  /** The colour scales stay as they are at the start. Otherwise they follow the values, as on the screen. */
  keepScale: boolean;
}

/** Takes the app itself through the values, so each view solves just what it would show, and then back. */
export async function sweepFilm(context: Context, size: Size, sweep: Sweep): Promise<Bundle> {
  const { name, values, keepScale } = sweep;
  const first = await truePictures(context);
  const before = useStore.getState().given[name];
  const endEntry = asOneEntry();
  let own = useStore.getState().given;
  try {
    return await film(context, size, `${stemOf(first)}-${name}`, values.length, async (index) => {
      setSettings({ [name]: values[index] });
      own = useStore.getState().given;
      const pictures = await truePictures(context);
      return keepScale
        ? pictures.map((picture, k) => ({ ...picture, range: first[k].range, fittedTo: undefined }))
        : pictures;
    });
  } finally {
    // A state that the back button has opened meanwhile stays as it is.
    if (useStore.getState().given === own) setSettings({ [name]: before });
    queueMicrotask(endEntry);
  }
}

export async function filmOfRun(context: Context, size: Size): Promise<Bundle> {
  const shown = await truePictures(context, true);
  const frames = filmNow()?.recording.frames ?? [];
  return film(context, size, stemOf(shown), frames.length, async (index) =>
    shown.map((picture) => ({ ...picture, result: frames[index].result, fittedTo: undefined })),
  );
}
