/** The library. Everything exported here is promised for ever. */
import { type Report, toReport } from "./run/report.ts";
import { solveCase } from "./run/solveCase.ts";
import { resolveSettings } from "./scenes/resolve.ts";
import type { Settings as AllSettings } from "./settings/schema.ts";
import { finish } from "./solver/task.ts";

export type { Report };

/** Any setting may be left out, or given as text the way people type it: "1/8", "scip". */
export type Settings = { [Name in keyof AllSettings]?: AllSettings[Name] | (string & {}) };

export interface Options {
  /** Integrate the error norms, where the exact solution is known. On by default. */
  errors?: boolean;
  /** Compute the stability constant. Off by default. */
  infSup?: boolean;
}

/** Solves one case on the calling thread. Bad input rejects with an error named "InputError". */
export async function solve(settings: Settings = {}, { errors, infSup }: Options = {}): Promise<Report> {
  return toReport(finish(solveCase(resolveSettings(settings), { errors, infSup })));
}
