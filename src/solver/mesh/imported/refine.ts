import type { ImportedMesh } from "../importedMesh.ts";
import { cellCentre, cornerCount } from "../mesh.ts";
import { findEdges } from "../topology.ts";
import { boundaryEdgeFinder } from "./boundaryLoops.ts";

/** Every cell cut into four at the middles of its sides. The parts keep their names, and the boundary its polygon. */
export function refineUniformly(mesh: ImportedMesh): ImportedMesh {
  const vertexCount = mesh.points.length / 2;
  const edges = findEdges(mesh.cells, vertexCount);
  const points = Array.from(mesh.points);
  for (let edge = 0; edge < edges.count; edge++) {
    const [from, to] = [2 * edges.vertices[2 * edge], 2 * edges.vertices[2 * edge + 1]];
    points.push((points[from] + points[to]) / 2, (points[from + 1] + points[to + 1]) / 2);
  }
  const cells = new Int32Array(4 * mesh.cells.length);
  for (let cell = 0; cell < mesh.cells.length / 4; cell++) {
    const corners = cornerCount(mesh, cell);
    const middle = (side: number) => vertexCount + edges.ofCell[4 * cell + (side % corners)];
    const centre = corners === 4 ? points.push(...cellCentre(mesh, cell)) / 2 - 1 : -1;
    for (let k = 0; k < corners; k++) {
      const [corner, after, before] = [mesh.cells[4 * cell + k], middle(k), middle(k + corners - 1)];
      cells.set(
        corners === 4 ? [corner, after, centre, before] : [corner, after, before, -1],
        16 * cell + 4 * k,
      );
    }
    if (corners === 3) cells.set([middle(0), middle(1), middle(2), -1], 16 * cell + 12);
  }
  const edgeBetween = boundaryEdgeFinder(edges);
  const parts = mesh.parts.map(({ path, ...part }) => ({
    ...part,
    path: Int32Array.from({ length: 2 * path.length - 1 }, (_, k) =>
      k % 2 ? vertexCount + (edgeBetween(path[k >> 1], path[(k >> 1) + 1]) ?? NaN) : path[k >> 1],
    ),
  }));
  return { ...mesh, points: Float64Array.from(points), cells, parts };
}
