/** A format's files as one download: the file itself, or a zip archive if there are several. */
import { Zip, ZipDeflate } from "fflate";
import type { Result } from "../../run/result.ts";
import type { Task } from "../../solver/task.ts";
import { type FormatName, FORMATS, type TextFile, timeOf } from "./formats.ts";

export interface Source {
  /** The file name without its ending. */
  stem: string;
  result: Result;
  /** Of a time series. */
  frames?: Result[];
}

interface BundleRequest {
  format: FormatName;
  sources: Source[];
  /** The archive's name, without ".zip". */
  archive: string;
}

export interface Bundle {
  name: string;
  blob: Blob;
}

type NamedFile = TextFile & { stem: string };

/** One at a time, so that a long series is never in memory uncompressed. */
function* filesOf({ format, sources }: BundleRequest): Generator<NamedFile> {
  const { frameFile, files } = FORMATS[format];
  for (const { stem, result, frames = [result] } of sources) {
    if (frameFile) for (const [index, frame] of frames.entries()) yield { stem, ...frameFile(frame, index) };
    for (const file of files(result, stem, frames.map(timeOf))) yield { stem, ...file };
  }
}

export function* bundle(request: BundleRequest): Task<Bundle> {
  const { format, sources, archive } = request;
  const { frameFile, several } = FORMATS[format];
  if (sources.length === 1 && !several) {
    const [{ stem, ending, chunks }] = filesOf(request);
    return { name: stem + ending, blob: new Blob(chunks) };
  }
  const expected = sources.reduce((sum, { frames }) => sum + (frameFile && frames ? frames.length : 2), 1);
  const parts: Uint8Array<ArrayBuffer>[] = [];
  const zip = new Zip((error, part) => {
    if (error) throw error;
    parts.push(part.slice());
  });
  let written = 0;
  for (const { stem, ending, chunks } of filesOf(request)) {
    const entry = new ZipDeflate(stem + ending, { level: 3 });
    zip.add(entry);
    for (const [index, chunk] of chunks.entries()) {
      entry.push(new TextEncoder().encode(chunk), index === chunks.length - 1);
      yield { stage: "Writing", fraction: (written + (index + 1) / chunks.length) / expected };
    }
    written++;
  }
  zip.end();
  return { name: `${archive}.zip`, blob: new Blob(parts, { type: "application/zip" }) };
}
