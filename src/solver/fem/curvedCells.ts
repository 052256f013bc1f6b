/** Isoparametric cells: the edges between fluid and hole are bent onto the true curve. */
import { edgeLength, type LevelSet } from "../mesh/mesh.ts";
import { findRoot } from "../mesh/roots.ts";
import { fluidBoundarySide, isInterfaceEdge } from "../mesh/topology.ts";
import { lagrangeElement } from "./element.ts";
import { MappedPoints, tabulate } from "./mapping.ts";
import { elementOf, nodesOfSide, type Space } from "./space.ts";

/** A bent cell keeps at least this share of its straight Jacobian, everywhere. */
const LEAST_JACOBIAN = 0.1;
/** The shares of the full bend that are tried in turn. */
const BENDS = [1, 0.75, 0.5, 0.25, 0.1, 0];
const CHECK_DEGREE = 8;

/** A dense lattice of points in the reference cell, its border included. */
function checkPoints(corners: 3 | 4, degree: number): MappedPoints {
  const { lattice } = lagrangeElement(corners, CHECK_DEGREE);
  const [xi, eta] = [0, 1].map((axis) => lattice.map((point) => point[axis] / CHECK_DEGREE));
  return new MappedPoints(tabulate(lagrangeElement(corners, degree), { xi, eta, weights: xi.map(() => 1) }));
}

/** How far each inner node of the side must move along the side's normal to reach the curve. */
function shiftsOntoCurve(space: Space, edge: number, along: number[], curve: LevelSet): number[][] {
  const { nodes } = space;
  const [first, last] = [along[0], along[along.length - 1]];
  const length = edgeLength(space.mesh, edge);
  const normalX = (nodes[2 * last + 1] - nodes[2 * first + 1]) / length;
  const normalY = (nodes[2 * first] - nodes[2 * last]) / length;
  return along.slice(1, -1).map((node) => {
    const level = (t: number) => curve(nodes[2 * node] + t * normalX, nodes[2 * node + 1] + t * normalY);
    const reach = [1 / 8, -1 / 8, 1 / 2, -1 / 2].find((share) => level(0) * level(share * length) < 0) ?? 0;
    const t = reach && findRoot(level, Math.min(0, reach * length), Math.max(0, reach * length));
    return [t * normalX, t * normalY];
  });
}

/** Moves a cell's interior nodes with its sides, by the blends that keep the order of approximation. */
function blendInterior(space: Space, straight: Float64Array, cell: number): void {
  const { lattice, interiorNodes, corners, degree } = elementOf(space, cell);
  const nodeAt = (local: number) => 2 * space.cellNodes[cell * space.stride + local];
  for (const inner of interiorNodes) {
    const [i, j] = lattice[inner];
    for (let axis = 0; axis < 2; axis++) {
      let shift = 0;
      lattice.forEach(([k, l], local) => {
        if (interiorNodes.includes(local)) return;
        const coons = k === i || l === j ? 1 - (Math.abs(k - i) + Math.abs(l - j)) / degree : 0;
        shift +=
          (corners === 3 ? 1 / 4 : coons) *
          (space.nodes[nodeAt(local) + axis] - straight[nodeAt(local) + axis]);
      });
      space.nodes[nodeAt(inner) + axis] = straight[nodeAt(inner) + axis] + shift;
    }
  }
}

/** Bends the cells in place, and returns the fluid cells that are bent less, because they would fold. */
export function bendOntoCurve(space: Space, curve: LevelSet): number[] {
  const { mesh, nodes, degree } = space;
  if (degree === 1) return [];
  const straight = nodes.slice();
  const straightSpace = { ...space, nodes: straight };
  const curved = (space.curved = new Uint8Array(mesh.cellCount));
  const checks = [checkPoints(3, degree), checkPoints(4, degree)];
  const limited = new Set<number>();
  for (let edge = 0; edge < mesh.edges.count; edge++) {
    if (!isInterfaceEdge(mesh, edge)) continue;
    const side = fluidBoundarySide(mesh, edge);
    const cell = side >> 2;
    const along = nodesOfSide(space, side);
    const shifts = shiftsOntoCurve(space, edge, along, curve);
    const check = checks[elementOf(space, cell).corners - 3];
    const before = check.mapTo(straightSpace, cell).weight.slice();
    for (const bend of BENDS) {
      shifts.forEach((shift, k) => {
        const at = 2 * along[k + 1];
        nodes.set([straight[at] + bend * shift[0], straight[at + 1] + bend * shift[1]], at);
      });
      for (const beside of mesh.edges.sides.subarray(2 * edge, 2 * edge + 2)) {
        blendInterior(space, straight, beside >> 2);
        curved[beside >> 2] = 1;
      }
      if (check.mapTo(space, cell).weight.every((now, q) => now >= LEAST_JACOBIAN * before[q])) break;
      limited.add(cell);
    }
  }
  return [...limited];
}
