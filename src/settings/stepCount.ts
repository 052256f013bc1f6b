import type { Settings } from "./schema.ts";

/** Where `end` is no multiple of dt, the last step is shorter. A remainder below dt/1000 joins the one before. */
export const stepCount = ({ dt, end }: Pick<Settings, "dt" | "end">): number =>
  Math.max(1, Math.ceil(end / dt - 1e-3));
