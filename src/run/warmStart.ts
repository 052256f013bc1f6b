import type { Settings } from "../settings/schema.ts";
import type { Discretisation } from "../solver/driver/discretisation.ts";
import type { FlowProblem } from "../solver/problems/flowProblem.ts";
import type { SolveOptions } from "./result.ts";

/** Above this Reynolds number there may be several steady flows, and the start would decide between them. */
const UNIQUE_UP_TO = 40;

/** The unknowns of a nearby case, if Newton's method may start from them. A grid keeps its nodes only at degree 1. */
export function warmStart(
  { reynolds = Infinity }: FlowProblem,
  { space }: Discretisation,
  settings: Settings,
  near: SolveOptions["near"],
): Float64Array | undefined {
  if (!near || near.settings.scene !== settings.scene || near.settings.H !== settings.H) return undefined;
  const hasSameNodes =
    space.degree === 1 &&
    near.solution.space.degree === 1 &&
    near.solution.space.nodeCount === space.nodeCount;
  return hasSameNodes && reynolds <= UNIQUE_UP_TO ? near.solution.values : undefined;
}
