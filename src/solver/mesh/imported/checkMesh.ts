import type { BoundaryPart, ImportedMesh } from "../importedMesh.ts";
import { findEdges } from "../topology.ts";
import { boundaryParts } from "./boundaryParts.ts";
import { checkBoundary } from "./checkBoundary.ts";
import { checkCells } from "./checkCells.ts";
import { type Draft, flatten, type RawMesh } from "./draft.ts";
import { listNames, shortName } from "./limits.ts";
import { namesPeriodicSide } from "./partNames.ts";
import { boundarySegments } from "./segments.ts";
import { findSlits } from "./slits.ts";
import { cutAlongInnerCurves } from "./thinWalls.ts";

function remarksOnParts({ periodic }: Draft, parts: BoundaryPart[]): string[] {
  const isPeriodic = ({ groups, path }: BoundaryPart) =>
    groups.some(namesPeriodicSide) || path.slice(1, -1).some((vertex) => periodic.has(vertex));
  const sides = parts.filter(isPeriodic).map(({ name }) => name);
  const thin = parts.filter(({ on }) => on === "thin wall");
  const curves = [...new Set(thin.flatMap(({ groups }) => groups.slice(0, 1)))];
  const slits = thin.filter(({ groups }) => groups.length === 0).map(({ name }) => name);
  return [
    sides.length + periodic.size > 0 &&
      `Periodicity is left out: ${listNames(sides) || "each periodic side"} ${sides.length > 1 ? "are" : "is"} ordinary boundary.`,
    curves.length > 0 &&
      `Inside the mesh, ${listNames(curves)} ${curves.length > 1 ? "are thin walls" : "is a thin wall"}, with a pressure on each side.`,
    slits.length > 0 &&
      `A slit of no width is taken as a thin wall, with a pressure on each side: ${listNames(slits)}. If the cells there should be joined, merge duplicate nodes.`,
  ].filter((remark) => remark !== false);
}

/** Throws an InputError that names the cause and the place unless the mesh is flat and conforming. */
export function checkMesh(raw: RawMesh, name: string): ImportedMesh {
  const whole = checkCells(flatten(raw));
  const wholeEdges = findEdges(whole.cells, whole.points.length / 2);
  const draft = cutAlongInnerCurves(whole, wholeEdges);
  const { points, cells } = draft;
  const edges = cells === whole.cells ? wholeEdges : findEdges(cells, points.length / 2);
  const segments = boundarySegments(draft, edges);
  const slits = findSlits(draft, edges, segments);
  checkBoundary(
    draft,
    segments.filter(({ edge }) => !slits.has(edge)),
  );
  const parts = boundaryParts(draft, edges, slits);
  const remarks = [...new Set([...draft.remarks, ...remarksOnParts(draft, parts)])];
  return { name: shortName(name), points, cells, parts, remarks };
}
