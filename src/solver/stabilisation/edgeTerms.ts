/** Which term of a stabilisation acts on an edge. */
import type { Mesh } from "../mesh/mesh.ts";
import type { JumpTerm, MeanTerm } from "./definition.ts";
import { STABILISATIONS, type StabilisationSettings } from "./stabilisations.ts";

/** An edge is anisotropic if a fluid cell beside it is. */
export function isAnisotropicEdge({ edges, fluid, anisotropic }: Mesh, edge: number): boolean {
  const first = edges.sides[2 * edge] >> 2;
  const second = edges.sides[2 * edge + 1] >> 2;
  return (
    (fluid[first] & anisotropic[first]) === 1 || (second >= 0 && (fluid[second] & anisotropic[second]) === 1)
  );
}

/** Whether a jump may be taken: fluid on both sides, and one patch unless all jumps are kept. */
export function carriesJump({ edges, fluid, patch }: Mesh, edge: number, jumps: "patch" | "all"): boolean {
  const first = edges.sides[2 * edge] >> 2;
  const second = edges.sides[2 * edge + 1] >> 2;
  if (second < 0 || !fluid[first] || !fluid[second]) return false;
  return jumps === "all" || patch[first] === patch[second];
}

export function termOnEdge(
  mesh: Mesh,
  edge: number,
  { stab, jumps }: Pick<StabilisationSettings, "stab" | "jumps">,
): MeanTerm | JumpTerm | undefined {
  const { anisotropic, regular } = STABILISATIONS[stab];
  const term = isAnisotropicEdge(mesh, edge) ? anisotropic : regular;
  return term.kind === "mean" || carriesJump(mesh, edge, jumps) ? term : undefined;
}
