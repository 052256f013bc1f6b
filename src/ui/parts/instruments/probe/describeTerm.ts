import type { Mesh } from "../../../../solver/mesh/mesh.ts";
import { carriesJump, isAnisotropicEdge, termOnEdge } from "../../../../solver/stabilisation/edgeTerms.ts";
import type { MethodSettings } from "../../../../solver/methods/methods.ts";
import { formatTyped } from "../../../kit/format.ts";

/** Which term acts on an edge and with which γ, or why none does. */
export function describeTerm(mesh: Mesh, edge: number, settings: MethodSettings): string {
  const term = termOnEdge(mesh, edge, settings);
  const gamma = isAnisotropicEdge(mesh, edge) ? settings.gamma : settings.gamma0;
  if (term) return `${term.kind} term × ${formatTyped(gamma)}`;
  if (carriesJump(mesh, edge, "all")) return "no term between patches";
  const touchesFluid = mesh.edges.sides
    .subarray(2 * edge, 2 * edge + 2)
    .some((side) => mesh.fluid[side >> 2]);
  return touchesFluid ? "no term on the boundary" : "no term in the hole";
}
