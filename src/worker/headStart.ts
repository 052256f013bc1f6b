/** The first worker solves the case in the page's address while the page's own script is still loading. */
import type { Result } from "../run/result.ts";
import { solveCase } from "../run/solveCase.ts";
import { readSettings, withDefaults } from "../settings/resolve.ts";
import { finish } from "../solver/task.ts";
import type { Case } from "./jobs.ts";
import { isQuick } from "./pace.ts";
import { caseKey } from "./resultCache.ts";

let ahead: { key: string; result: Result } | undefined;

/** The link is read loosely. After a wrong guess the true solve still finds its code compiled and warm. */
export function solveAhead(link: string): void {
  const pairs = Object.fromEntries(new URLSearchParams(link.replace(/[?#]/g, "&")));
  // Lessons and the other views choose cases of their own.
  if (pairs.lesson || !["explore", "compare", undefined].includes(pairs.view)) return;
  try {
    const guess = { settings: withDefaults(readSettings(pairs).given) };
    if (isQuick(guess))
      ahead = { key: caseKey(guess), result: finish(solveCase(guess.settings, { errors: false })) };
  } catch {
    // The true solve reports whatever is wrong.
  }
}

/** The result without its error norms, if the guess was right. There is one chance. */
export function takeSolvedAhead(wanted: Case): Result | undefined {
  const result = ahead && ahead.key === caseKey(wanted) ? ahead.result : undefined;
  ahead = undefined;
  return result;
}
