/** The data formats, written by a worker. */
import { isFilm } from "../../../scenes/scenes.ts";
import type { Bundle, Source } from "../../../io/export/bundle.ts";
import { type FormatName, FORMATS } from "../../../io/export/formats.ts";
import type { Result } from "../../../run/result.ts";
import { InputError } from "../../../solver/inputError.ts";
import { useStore } from "../../../store/store.ts";
import { filePool } from "../../../worker/filePool.ts";
import { sizeOf } from "../../../worker/pace.ts";
import { pool } from "../../../worker/pool.ts";
import { filmNow } from "../../views/flow/film/playback.ts";
import { NO_RECORDING } from "../../../worker/recording.ts";
import { caseFor } from "../../parts/solve/useSolve.ts";
import { type Context, truePictures } from "./truePictures.ts";

const caseOf = ({ settings }: Result) => caseFor(useStore.getState(), settings, []);

/** The system is not kept with a picture, so it is assembled again. */
function withNeeds(result: Result, format: FormatName, { signal, report }: Context): Promise<Result> {
  const { needs } = FORMATS[format];
  if (!needs) return Promise.resolve(result);
  const { settings, options } = caseOf(result);
  const wanted = { settings, options: { ...options, ...needs, errors: false } };
  return pool.run("solve", wanted, {
    lane: "export",
    bytes: sizeOf(wanted).bytes,
    signal,
    onProgress: report,
  });
}

const methodOf = ({ settings, difference }: Result): string =>
  difference ? `${settings.stab}-minus-${difference.subtracted.stab}` : settings.stab;

async function steadySources(context: Context, format: FormatName): Promise<Source[]> {
  const shown = [...new Set((await truePictures(context)).map(({ result }) => result))];
  const results = shown.filter(({ difference }) => !(difference && FORMATS[format].needs));
  if (results.length === 0)
    throw new InputError("A difference has no linear system. Choose another pane or format.");
  const sources: Source[] = [];
  for (const [index, result] of results.entries()) {
    const { scene } = result.settings;
    const isAmbiguous = results.some((other) => other !== result && methodOf(other) === methodOf(result));
    const stem = `${scene}-${methodOf(result)}${isAmbiguous ? `-${index + 1}` : ""}`;
    sources.push({ stem, result: await withNeeds(result, format, context) });
  }
  return sources;
}

/** The series and the table hold all that is kept of the run, the other formats the frame on show. */
async function filmSources(context: Context, format: FormatName): Promise<Source[]> {
  const wholeRun = format === "pvd" || format === "csv";
  const [{ result }] = await truePictures(context, wholeRun);
  const stem = result.settings.scene;
  if (!wholeRun) return [{ stem: `${stem}-t${result.steps?.at(-1)?.t}`, result }];
  const { frames, steps } = filmNow()?.recording ?? NO_RECORDING;
  const series = format === "pvd" ? frames.map((frame) => frame.result) : undefined;
  return [{ stem, result: { ...result, steps: steps.filter(({ t }) => t > 0) }, frames: series }];
}

export async function dataFile(context: Context, format: FormatName): Promise<Bundle> {
  const { signal, report } = context;
  const { settings } = useStore.getState();
  const sources = await (isFilm(settings) ? filmSources : steadySources)(context, format);
  report({ stage: "Writing", fraction: 0 });
  return filePool.run(
    "bundle",
    { format, sources, archive: `${sources.length > 1 ? settings.scene : sources[0].stem}-${format}` },
    { lane: "files", bytes: sizeOf(caseOf(sources[0].result)).bytes, signal, onProgress: report },
  );
}
