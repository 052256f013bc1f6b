import { sensitivity } from "../analysis/sensitivity.ts";
import { solveLinear } from "../driver/linearSolve.ts";
import type { SolveContext, Solved } from "../driver/solved.ts";
import { addScaled } from "../linalg/vectors.ts";
import type { FlowProblem } from "../problems/flowProblem.ts";
import type { Task } from "../task.ts";
import type { FlowState } from "./history.ts";
import { stepEquations } from "./stepEquations.ts";

/**
 * An estimate of how much of the last step's pressure the stabilisation makes. Within one step, inertia would magnify
 * any change of γ like 1/dt. So the change is given the whole run to act, as one step that is t long.
 */
export function* slowSensitivity(
  problem: FlowProblem,
  { t, solution: { values }, before }: FlowState,
  { equations, x }: Solved,
  context: SolveContext,
): Task<number> {
  const past = values.slice();
  if (before) {
    addScaled(past, before.values, -1, values);
    addScaled(past, values, t / (t - before.t), past);
  }
  const slow = stepEquations(problem, equations.discretisation, { rate: 1 / t, past, predicted: values });
  return (yield* sensitivity({ ...(yield* solveLinear(slow, context, "lu")), x })).pressure;
}
