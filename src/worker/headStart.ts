/** The first worker solves the case in the page's address while the page's own script is still loading. */
import type { Result, SolveProgress } from "../run/result.ts";
import { solveCase } from "../run/solveCase.ts";
import { readSettings, withDefaults } from "../scenes/resolve.ts";
import { WELCOME_SCENE } from "../scenes/scenes.ts";
import type { Workspace } from "../solver/fem/workspace.ts";
import type { Task } from "../solver/task.ts";
import { isQuick } from "./pace.ts";
import { caseKey } from "./resultCache.ts";

interface HeadStart {
  key: string;
  /** Reports the picture at once, and goes on from there. */
  rest: Task<Result, SolveProgress>;
}

function* resumed(report: SolveProgress, task: HeadStart["rest"]): HeadStart["rest"] {
  yield report;
  return yield* task;
}

/** The link is read loosely. After a wrong guess the true solve still finds its code compiled and warm. */
export function solveAhead(link: string, workspace: Workspace): HeadStart | undefined {
  const pairs = Object.fromEntries(new URLSearchParams(link.replace(/[?#]/g, "&")));
  // Lessons and the other views choose cases of their own.
  if (pairs.lesson || !["explore", "compare", undefined].includes(pairs.view)) return undefined;
  const isEmpty = Object.keys(pairs).length === 0;
  try {
    const guess = { settings: withDefaults(isEmpty ? { scene: WELCOME_SCENE } : readSettings(pairs).given) };
    if (!isQuick(guess)) return undefined;
    const task = solveCase(guess.settings, { pictureFirst: true }, workspace);
    for (let step = task.next(); !step.done && !step.value.frame; step = task.next())
      if (step.value.solved) return { key: caseKey(guess), rest: resumed(step.value, task) };
  } catch {
    // The true solve reports whatever is wrong.
  }
  return undefined;
}
