import type { ImportedMesh } from "../importedMesh.ts";
import { findEdges } from "../topology.ts";
import { boundaryParts } from "./boundaryParts.ts";
import { checkBoundary } from "./checkBoundary.ts";
import { checkCells } from "./checkCells.ts";
import { flatten, type RawMesh } from "./draft.ts";
import { shortName } from "./limits.ts";

/** Throws an InputError that names the cause and the place unless the mesh is flat and conforming. */
export function checkMesh(raw: RawMesh, name: string): ImportedMesh {
  const draft = checkCells(flatten(raw));
  const { points, cells, remarks } = draft;
  const edges = findEdges(cells, points.length / 2);
  checkBoundary(draft, edges);
  return { name: shortName(name), points, cells, parts: boundaryParts(draft, edges), remarks };
}
