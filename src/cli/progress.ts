import type { Progress } from "../solver/task.ts";

const CLEAR_LINE = "\r\x1b[K";
/** In milliseconds. Short work shows nothing. */
const [DELAY, INTERVAL] = [400, 100];

/** Runs `work` with a line on stderr that it can overwrite, if that is a terminal. The line is gone afterwards. */
export function withStatusLine<Value>(work: (show: (text: string) => void) => Value): Value {
  const { stderr } = process;
  let [due, isShown] = [performance.now() + DELAY, false];
  try {
    return work((text) => {
      if (!stderr.isTTY || performance.now() < due) return;
      [due, isShown] = [performance.now() + INTERVAL, true];
      stderr.write(CLEAR_LINE + text.slice(0, (stderr.columns || 80) - 1));
    });
  } finally {
    if (isShown) stderr.write(CLEAR_LINE);
  }
}

const BAR_WIDTH = 20;

export function progressText({ stage, fraction }: Progress, seconds: number): string {
  const bar = "#".repeat(Math.round(BAR_WIDTH * Math.min(1, Math.max(0, fraction)))).padEnd(BAR_WIDTH, "-");
  return `[${bar}] ${stage}, ${Math.floor(100 * fraction)}% (${Math.round(seconds)} s)`;
}
