import { basename, extname } from "node:path";
import { type FormatName, FORMATS, type TextFile, timeOf } from "../io/export/formats.ts";
import type { Result, SolveOptions } from "../run/result.ts";
import { parseChoice } from "../settings/parse.ts";
import { requireWritable, writeText } from "./files.ts";

interface Output {
  needs?: SolveOptions;
  addFrame(frame: Result): void;
  finish(result: Result): void;
}

/** `--out FILE`. Frames go to disk as they come, so a long series takes no memory. */
export function outputTo(path: string): Output {
  const extension = extname(path);
  const names = Object.keys(FORMATS) as FormatName[];
  const name = parseChoice("The extension of --out", extension.slice(1), names);
  const format = FORMATS[name];
  requireWritable(path);
  const stem = path.slice(0, -extension.length);
  const write = ({ ending, chunks }: TextFile) =>
    writeText(ending === `.${name}` ? path : stem + ending, chunks);
  const times: number[] = [];
  function addFrame(frame: Result): void {
    if (!format.frameFile) return;
    write(format.frameFile(frame, times.length));
    times.push(timeOf(frame));
  }
  return {
    needs: format.needs,
    addFrame,
    finish(result) {
      if (times.length === 0) addFrame(result);
      format.files(result, basename(stem), times).forEach(write);
    },
  };
}
