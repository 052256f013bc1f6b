/** An outlet at 101,325 Pa would drown the millipascals that drive a flow, so such a level is left out of the solve. */
import { partsOf } from "../mesh/parts.ts";
import { pointOf, straightSide } from "../mesh/sideChains.ts";
import type { Condition, FlowProblem } from "../problems/flowProblem.ts";
import { COMPONENTS, PRESSURE } from "../solution.ts";
import { nodalValues } from "./discretisation.ts";
import type { Solved } from "./solved.ts";

/** The number nearest to zero within the range of the pressures on the boundary. */
export function pressureLevel({ mesh, conditions }: FlowProblem): number {
  const given = [...conditions.values()].some(
    (on) => on.kind === "pressure" && (on.pressure ?? on.tractionOf),
  );
  if (!given) return 0;
  const exact = new Float64Array(9);
  let [low, high] = [Infinity, -Infinity];
  for (const { name, sides } of partsOf(mesh)) {
    const condition = conditions.get(name);
    if (condition?.kind !== "pressure") continue;
    for (const side of sides) {
      const place = pointOf(straightSide(mesh, side));
      condition.tractionOf?.(...place, exact);
      const pressure = condition.tractionOf ? exact[PRESSURE] : (condition.pressure?.(...place) ?? 0);
      [low, high] = [Math.min(low, pressure), Math.max(high, pressure)];
    }
  }
  return Math.max(low, Math.min(0, high));
}

export function lowered(problem: FlowProblem, level: number): FlowProblem {
  function lower(condition: Condition): Condition {
    if (condition.kind !== "pressure") return condition;
    const { kind, pressure, tractionOf } = condition;
    if (!tractionOf) return { kind, pressure: (x, y) => (pressure?.(x, y) ?? 0) - level };
    return {
      kind,
      tractionOf(x, y, out) {
        tractionOf(x, y, out);
        out[PRESSURE] -= level;
      },
    };
  }
  return { ...problem, conditions: new Map([...problem.conditions].map(([name, on]) => [name, lower(on)])) };
}

/** Enclosed pieces have a level of their own. */
export function raised(solved: Solved, level: number): Solved {
  const { constraints, enclosed, discretisation } = solved.equations;
  const kept = new Set(enclosed.flatMap(({ entries }) => entries));
  const x = solved.x.map((value, at) =>
    at % COMPONENTS === PRESSURE && !constraints.fixed[at] && !kept.has(at) ? value + level : value,
  );
  return { ...solved, x, solution: { ...solved.solution, values: nodalValues(discretisation, x) } };
}
