import type { Box, Mesh } from "../../solver/mesh/mesh.ts";
import { wallOf } from "../../solver/mesh/walls.ts";
import type { NavierStokesProblem } from "../../solver/problems/navierStokes/problem.ts";
import { noSlip } from "../../solver/problems/steadyFlow.ts";
import type { VectorFunction } from "../../solver/solution.ts";

/** Parabolic inflow on the left, walls above and below, and do-nothing outflow on the right. */
export function channelFlow(
  mesh: Mesh,
  { yMin, yMax }: Box,
  meanSpeed: number,
): Pick<NavierStokesProblem, "kind" | "mesh" | "boundaryVelocity" | "firstGuess"> {
  const parabola: VectorFunction = (_x, y, out) => {
    out[0] = (6 * meanSpeed * (y - yMin) * (yMax - y)) / (yMax - yMin) ** 2;
    out[1] = 0;
  };
  const velocities = { left: parabola, bottom: noSlip, top: noSlip, right: undefined };
  return {
    kind: "navier-stokes",
    mesh,
    boundaryVelocity: (edge) => velocities[wallOf(mesh, edge)],
    firstGuess: parabola,
  };
}
