import type { Settings } from "../settings/schema.ts";
import { effectiveSettings, readSettings } from "../scenes/resolve.ts";
import { unusedNotices } from "../scenes/unused.ts";
import type { Result } from "./result.ts";

/** What `anisolab solve --json` prints and the library returns. Its keys are promised for ever. */
export interface Report extends Pick<
  Result,
  | "mesh"
  | "errors"
  | "timings"
  | "infSup"
  | "infSupL2"
  | "sensitivity"
  | "parts"
  | "probes"
  | "forces"
  | "shedding"
  | "steps"
> {
  /** The settings that have an effect in the scene, defaults included. */
  settings: Partial<Settings>;
  /** Leaves out Dirichlet values and the hole. */
  unknowns: number;
  /** ‖b − Ax‖ / ‖b‖. */
  residual: number;
  /** Remarks and warnings. Absent if there are none. */
  notices?: string[];
}

/** With the settings as they were typed, it also names those that had no effect. */
export function toReport({ settings, solution, ...result }: Result, typed: object = {}): Report {
  const notices = [...result.notices, ...unusedNotices(readSettings(typed).given, settings)];
  const { mesh, errors, timings, sensitivity, infSup, infSupL2, forces, parts, probes } = result;
  const { shedding, steps } = result;
  const optional = {
    errors,
    sensitivity,
    infSup,
    infSupL2,
    forces,
    parts,
    probes,
    shedding,
    steps,
    notices: notices[0] && notices.map(({ message }) => message),
  };
  return {
    settings: effectiveSettings(settings),
    unknowns: solution.unknowns,
    residual: solution.residual,
    mesh,
    ...Object.fromEntries(Object.entries(optional).filter(([, value]) => value !== undefined)),
    timings,
  };
}
