/**
 * The projection τ_h of the paper's section 3.2 makes a discontinuous function continuous. Each node takes
 * its value from the cell around it with the smallest h̃, and nodes on the fluid's boundary take zero.
 */
import { nodesOfSide, type Space } from "../fem/space.ts";
import type { Mesh } from "../mesh/mesh.ts";
import { shortestEdge } from "../mesh/quality.ts";
import { fluidBoundarySide } from "../mesh/topology.ts";

/** Sources of nodes that take their value from no cell. */
export const ON_BOUNDARY = -1;
const OUTSIDE_FLUID = -2;

/** h̃: the shortest edge of an anisotropic cell, and H for a regular one. */
export function smallestSize(mesh: Mesh, cell: number): number {
  return mesh.anisotropic[cell] ? shortestEdge(mesh, cell) : mesh.patchSize[cell];
}

/** Per node, the cell K* whose value it takes, or a negative number. Ties go to an anisotropic cell, then the first. */
export function projectionSources(space: Space): Int32Array {
  const { mesh, cellNodes, stride } = space;
  const sources = new Int32Array(space.nodeCount).fill(OUTSIDE_FLUID);
  const smallest = new Float64Array(space.nodeCount).fill(Infinity);
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    if (!mesh.fluid[cell]) continue;
    const size = smallestSize(mesh, cell) * (mesh.anisotropic[cell] ? 1 : 1 + 1e-6);
    for (let at = cell * stride; at < (cell + 1) * stride && cellNodes[at] >= 0; at++) {
      if (size >= smallest[cellNodes[at]] * (1 - 1e-7)) continue;
      smallest[cellNodes[at]] = size;
      sources[cellNodes[at]] = cell;
    }
  }
  for (let edge = 0; edge < mesh.edges.count; edge++) {
    const side = fluidBoundarySide(mesh, edge);
    if (side >= 0) for (const node of nodesOfSide(space, side)) sources[node] = ON_BOUNDARY;
  }
  return sources;
}
