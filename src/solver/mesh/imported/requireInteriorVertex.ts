import { InputError } from "../../inputError.ts";
import { cellCentre, type Mesh } from "../mesh.ts";
import { fluidComponents } from "../topology.ts";

/** At degree 1, a piece whose vertices all lie on the boundary has no velocity to determine a pressure by. */
export function requireInteriorVertex(mesh: Mesh): void {
  const { count, sides, vertices } = mesh.edges;
  const onBoundary = new Uint8Array(mesh.vertexCount);
  for (let edge = 0; edge < count; edge++) if (sides[2 * edge + 1] < 0) onBoundary[vertices[2 * edge]] = 1;
  if (!onBoundary.includes(0))
    throw new InputError("The mesh is too coarse: it has no interior vertex. Refine it.");
  const pieces = fluidComponents(mesh);
  const hasInterior = new Uint8Array(pieces.count);
  mesh.cells.forEach(
    (vertex, corner) => onBoundary[vertex] === 0 && (hasInterior[pieces.ofCell[corner >> 2]] = 1),
  );
  if (!hasInterior.includes(0)) return;
  throw new InputError(
    "A separate piece of the mesh is too coarse: it has no interior vertex. Refine it, or remove it.",
    [cellCentre(mesh, pieces.ofCell.indexOf(hasInterior.indexOf(0)))],
  );
}
