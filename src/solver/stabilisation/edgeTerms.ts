/** Which term of a stabilisation acts on an edge. */
import type { Mesh } from "../mesh/mesh.ts";
import type { JumpTerm, MeanTerm } from "../methods/method.ts";
import { type MethodSettings, termsOf } from "../methods/methods.ts";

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

export function jumpActs(term: JumpTerm, mesh: Mesh, edge: number, jumps: "patch" | "all"): boolean {
  return carriesJump(mesh, edge, jumps) && (term.on === "all" || !isAnisotropicEdge(mesh, edge));
}

export function termOnEdge(
  mesh: Mesh,
  edge: number,
  settings: MethodSettings,
): MeanTerm | JumpTerm | undefined {
  for (const term of termsOf(settings)) {
    if (term.kind === "mean" && isAnisotropicEdge(mesh, edge)) return term;
    if (term.kind === "jump" && jumpActs(term, mesh, edge, settings.jumps)) return term;
  }
  return undefined;
}
