import type { FlowProblem } from "../../solver/problems/flowProblem.ts";
import type { Circle } from "../../solver/problems/manufactured.ts";

/** Below this Reynolds number no wake sheds. */
const LEAST_REYNOLDS = 50;
/** In units of the diameter over the mean speed. */
const [START, DURATION] = [0.5, 2];
/** The largest acceleration, in units of the mean speed squared over the diameter. */
const STRENGTH = 3;

/**
 * A symmetric wake is unstable, but would wait long for rounding errors to tip it. So a brief sideways force acts
 * just behind the obstacle, soon after the start. The street that follows does not depend on it.
 */
export function nudged(problem: FlowProblem, { x0, y0, radius }: Circle, meanSpeed: number) {
  const diameter = 2 * radius;
  return (t: number): FlowProblem => {
    const phase = ((t * meanSpeed) / diameter - START) / DURATION;
    if (!(phase > 0 && phase < 1) || (problem.reynolds ?? 0) < LEAST_REYNOLDS) return problem;
    const peak = ((STRENGTH * problem.density * meanSpeed ** 2) / diameter) * Math.sin(Math.PI * phase) ** 4;
    return {
      ...problem,
      load(x, y, out) {
        const far = ((x - x0 - diameter) ** 2 + (y - y0) ** 2) / diameter ** 2;
        out[0] = 0;
        out[1] = far < 1 ? peak * (1 - far) ** 4 : 0;
      },
    };
  };
}
