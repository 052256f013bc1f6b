import { cornerCount, type Mesh } from "../mesh/mesh.ts";
import { type Element, evaluateShapes, lagrangeElement, shapeValues } from "./element.ts";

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

/** Spaces the nodes equally through each cell's linear or bilinear map. */
function placeNodes(space: Space): void {
  const { mesh, degree, nodes, cellNodes, stride } = space;
  nodes.set(mesh.points);
  const shapes = shapeValues(4);
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    const linear = lagrangeElement(cornerCount(mesh, cell), 1);
    elementOf(space, cell).lattice.forEach(([i, j], local) => {
      const node = cellNodes[cell * stride + local];
      if (node < mesh.vertexCount) return;
      evaluateShapes(linear, i / degree, j / degree, shapes);
      for (let axis = 0; axis < 2; axis++) {
        const origin = mesh.points[2 * mesh.cells[4 * cell] + axis];
        let offset = 0;
        for (let k = 1; k < linear.corners; k++) {
          const weight = shapes.value[linear.sideNodes[k][0]];
          offset += weight * (mesh.points[2 * mesh.cells[4 * cell + k] + axis] - origin);
        }
        nodes[2 * node + axis] = origin + offset;
      }
    });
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
