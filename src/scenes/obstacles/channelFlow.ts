import type { Box, Mesh } from "../../solver/mesh/mesh.ts";
import { conditionsFrom, DO_NOTHING, type SteadyProblem } from "../../solver/problems/flowProblem.ts";
import type { VectorFunction } from "../../solver/solution.ts";

/** Parabolic inflow on the left, walls above and below, and do-nothing outflow on the right. */
export function channelFlow(
  mesh: Mesh,
  { yMin, yMax }: Box,
  meanSpeed: number,
): Pick<SteadyProblem, "kind" | "mesh" | "conditions" | "firstGuess" | "streamlines"> {
  const parabola: VectorFunction = (_x, y, out) => {
    out[0] = (6 * meanSpeed * (y - yMin) * (yMax - y)) / (yMax - yMin) ** 2;
    out[1] = 0;
  };
  return {
    kind: "steady",
    mesh,
    conditions: conditionsFrom({ left: { kind: "velocity", velocity: parabola }, right: DO_NOTHING }),
    streamlines: true,
    firstGuess: parabola,
  };
}
