import { type Constraints, constraintsOutsideFluid } from "../fem/constraints.ts";
import { nodesOfSide, type Space } from "../fem/space.ts";
import { fluidBoundarySide } from "../mesh/topology.ts";
import { COMPONENTS, type VectorFunction } from "../solution.ts";
import { noSlip, type SteadyFlow } from "./steadyFlow.ts";

/** The velocity at the Dirichlet boundary and on the hole, and nothing but zeros inside the hole. */
export function boundaryValues(space: Space, flow: Pick<SteadyFlow, "boundaryVelocity">): Constraints {
  const { mesh, nodes } = space;
  const constraints = constraintsOutsideFluid(space, COMPONENTS);
  const velocity = new Float64Array(9);
  function prescribe(node: number, given: VectorFunction): void {
    given(nodes[2 * node], nodes[2 * node + 1], velocity);
    for (let c = 0; c < 2; c++) {
      constraints.fixed[COMPONENTS * node + c] = 1;
      constraints.values[COMPONENTS * node + c] = velocity[c];
    }
  }
  // No slip comes last, so that it holds where a wall meets an inflow.
  const resting: number[] = [];
  for (let edge = 0; edge < mesh.edges.count; edge++) {
    const side = fluidBoundarySide(mesh, edge);
    if (side < 0) continue;
    const given = mesh.edges.sides[2 * edge + 1] < 0 ? flow.boundaryVelocity(edge) : noSlip;
    if (given === noSlip) resting.push(...nodesOfSide(space, side));
    else if (given) for (const node of nodesOfSide(space, side)) prescribe(node, given);
  }
  for (let vertex = 0; vertex < mesh.vertexCount; vertex++) if (mesh.onCurve[vertex]) resting.push(vertex);
  for (const node of resting) prescribe(node, noSlip);
  return constraints;
}
