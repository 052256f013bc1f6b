import type { CipWeight } from "./definition.ts";
import { S } from "./s.ts";
import { S2 } from "./s2.ts";
import { Scip } from "./scip.ts";

export const STABILISATIONS = { S, S2, Scip };
export type StabilisationName = keyof typeof STABILISATIONS;

export interface StabilisationSettings {
  stab: StabilisationName;
  gamma: number;
  gamma0: number;
  /** "patch" drops jump terms on edges between two patches. */
  jumps: "patch" | "all";
  cipWeight: CipWeight;
}
