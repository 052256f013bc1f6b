import { curvedSpace } from "../solver/fem/curvedCells.ts";
import type { Space } from "../solver/fem/space.ts";
import type { Notice } from "../solver/inputError.ts";
import { cellCentre } from "../solver/mesh/mesh.ts";
import type { SteadyFlow } from "../solver/problems/steadyFlow.ts";

/** The space of a steady flow, with what the user should know about it. Call it once: it moves the mesh onto the curve. */
export function spaceFor(
  { mesh, curve, notices = [] }: SteadyFlow,
  degree: number,
): { space: Space; notices: Notice[] } {
  const { space, limited } = curvedSpace(mesh, degree, curve);
  if (limited.length === 0) return { space, notices };
  const cells = limited.length === 1 ? "1 sliver is" : `${limited.length} slivers are`;
  const message = `${cells} curved less than the boundary, which would fold ${limited.length === 1 ? "it" : "them"}.`;
  return { space, notices: [...notices, { message, places: limited.map((cell) => cellCentre(mesh, cell)) }] };
}
