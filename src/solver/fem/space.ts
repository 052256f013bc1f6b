import { cornerCount, type Mesh } from "../mesh/mesh.ts";
import { type Element, lagrangeElement } from "./element.ts";

/** Continuous Lagrange functions on a mesh. The nodes also give the cells their shape. Plain data. */
export interface Space {
  mesh: Mesh;
  degree: number;
  nodeCount: number;
  /** x and y of each node. The mesh's vertices come first, under their own numbers. */
  nodes: Float64Array;
  /** (degree + 1)², the length of a cell's stretch of `cellNodes`. */
  stride: number;
  /** The nodes of each cell in the element's order. A triangle leaves the end of its stretch at −1. */
  cellNodes: Int32Array;
  /** Per cell: 1 if a side is curved. Absent if none is. */
  curved?: Uint8Array;
}

export function elementOf({ mesh, degree }: Space, cell: number): Element {
  return lagrangeElement(cornerCount(mesh, cell), degree);
}

/** Like `Mesh.congruence`, but curved cells are like no other. */
export function congruenceOf({ mesh, curved }: Space, cell: number): number {
  return curved?.[cell] ? -1 : mesh.congruence[cell];
}

/** The nodes along a side (4·cell + side), counter-clockwise. */
export function nodesOfSide(space: Space, side: number): number[] {
  const cell = side >> 2;
  return elementOf(space, cell).sideNodes[side & 3].map(
    (node) => space.cellNodes[cell * space.stride + node],
  );
}

function numberNodes(mesh: Mesh, degree: number, stride: number) {
  const cellNodes = new Int32Array(stride * mesh.cellCount).fill(-1);
  const perEdge = degree - 1;
  let nodeCount = mesh.vertexCount + perEdge * mesh.edges.count;
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    const { corners, sideNodes, interiorNodes } = lagrangeElement(cornerCount(mesh, cell), degree);
    for (let side = 0; side < corners; side++) {
      cellNodes[cell * stride + sideNodes[side][0]] = mesh.cells[4 * cell + side];
      for (let k = 1; k < degree; k++) {
        const edge = mesh.edges.ofCell[4 * cell + side];
        const along = mesh.edges.sides[2 * edge] === 4 * cell + side ? k - 1 : perEdge - k;
        cellNodes[cell * stride + sideNodes[side][k]] = mesh.vertexCount + perEdge * edge + along;
      }
    }
    for (let k = 0; k < interiorNodes.length; k++) cellNodes[cell * stride + interiorNodes[k]] = nodeCount++;
  }
  return { cellNodes, nodeCount };
}

/** Spaces the nodes equally along each edge, and through each cell's linear or bilinear map. */
function placeNodes(space: Space): void {
  const { mesh, degree, nodes, cellNodes, stride } = space;
  const { points, cells, edges } = mesh;
  nodes.set(points);
  for (let edge = 0, at = points.length; edge < edges.count; edge++) {
    const from = 2 * edges.vertices[2 * edge];
    const to = 2 * edges.vertices[2 * edge + 1];
    for (let k = 1; k < degree; k++)
      for (let axis = 0; axis < 2; axis++)
        nodes[at++] = points[from + axis] + (k / degree) * (points[to + axis] - points[from + axis]);
  }
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    const { interiorNodes, lattice, corners } = elementOf(space, cell);
    for (const local of interiorNodes) {
      const xi = lattice[local][0] / degree;
      const eta = lattice[local][1] / degree;
      for (let axis = 0; axis < 2; axis++) {
        const origin = points[2 * cells[4 * cell] + axis];
        const along = points[2 * cells[4 * cell + 1] + axis] - origin;
        const up = points[2 * cells[4 * cell + corners - 1] + axis] - origin;
        const twist = corners === 3 ? 0 : points[2 * cells[4 * cell + 2] + axis] - origin - along - up;
        nodes[2 * cellNodes[cell * stride + local] + axis] = origin + (xi * along + eta * (up + xi * twist));
      }
    }
  }
}

export function lagrangeSpace(mesh: Mesh, degree: number): Space {
  const stride = (degree + 1) ** 2;
  const { cellNodes, nodeCount } = numberNodes(mesh, degree, stride);
  const nodes = degree === 1 ? mesh.points : new Float64Array(2 * nodeCount);
  const space = { mesh, degree, nodeCount, nodes, stride, cellNodes };
  if (degree > 1) placeNodes(space);
  return space;
}
