/** Isoparametric cells: the edges between fluid and hole are bent onto the true curve. */
import { cellArea, type LevelSet, type Mesh } from "../mesh/mesh.ts";
import { ANGLE_BOUND, largestAngle } from "../mesh/quality.ts";
import { findRoot } from "../mesh/roots.ts";
import { fluidBoundarySide, isInterfaceEdge } from "../mesh/topology.ts";
import { lagrangeElement } from "./element.ts";
import { MappedPoints, tabulate } from "./mapping.ts";
import { elementOf, lagrangeSpace, nodesOfSide, type Space } from "./space.ts";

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

/** How far each inner node of a straight row must move along the row's normal to reach the curve. */
function shiftsOntoCurve(nodes: Float64Array, row: number[], curve: LevelSet): number[][] {
  const [first, last] = [row[0], row[row.length - 1]];
  const normalX = nodes[2 * last + 1] - nodes[2 * first + 1];
  const normalY = nodes[2 * first] - nodes[2 * last];
  return row.slice(1, -1).map((node) => {
    const level = (t: number) => curve(nodes[2 * node] + t * normalX, nodes[2 * node + 1] + t * normalY);
    const reach = [1 / 8, -1 / 8, 1 / 2, -1 / 2].find((t) => level(0) * level(t) < 0) ?? 0;
    const t = reach && findRoot(level, Math.min(0, reach), Math.max(0, reach));
    return [t * normalX, t * normalY];
  });
}

/** A patch centre in the middle of a cut lies on the chord. This moves it out to the arc, as far as it may go. */
function moveCentres(mesh: Mesh, curve: LevelSet, limited: Set<number>): void {
  const { points } = mesh;
  for (let first = 0; first < mesh.cellCount; first += mesh.cutType[first] ? 8 : 1) {
    if (!mesh.cutType[first]) continue;
    const triangles = Array.from({ length: 8 }, (_, k) => first + k);
    const cut = triangles
      .flatMap((cell) => [...mesh.edges.ofCell.subarray(4 * cell, 4 * cell + 3)])
      .filter((edge, k, all) => all.indexOf(edge) < k && isInterfaceEdge(mesh, edge));
    const ends = cut.flatMap((edge) => [...mesh.edges.vertices.subarray(2 * edge, 2 * edge + 2)]);
    const centre = ends.find((vertex, k) => ends.indexOf(vertex) < k);
    if (centre === undefined) continue;
    const [from, to] = ends.filter((vertex) => vertex !== centre);
    const [shift] = shiftsOntoCurve(points, [from, centre, to], curve);
    const [x, y] = points.subarray(2 * centre, 2 * centre + 2);
    const areas = triangles.map((cell) => cellArea(mesh, cell));
    const isSound = (cell: number, k: number) =>
      cellArea(mesh, cell) >= LEAST_JACOBIAN * areas[k] && largestAngle(mesh, cell) <= ANGLE_BOUND;
    for (const bend of BENDS) {
      points.set([x + bend * shift[0], y + bend * shift[1]], 2 * centre);
      if (triangles.every(isSound)) break;
      for (const edge of cut) limited.add(fluidBoundarySide(mesh, edge) >> 2);
    }
  }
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

function bendSides(space: Space, curve: LevelSet, limited: Set<number>): void {
  const { mesh, nodes, degree } = space;
  const straight = nodes.slice();
  const straightSpace = { ...space, nodes: straight };
  const curved = (space.curved = new Uint8Array(mesh.cellCount));
  const checks = [checkPoints(3, degree), checkPoints(4, degree)];
  for (let edge = 0; edge < mesh.edges.count; edge++) {
    if (!isInterfaceEdge(mesh, edge)) continue;
    const side = fluidBoundarySide(mesh, edge);
    const cell = side >> 2;
    const along = nodesOfSide(space, side);
    const shifts = shiftsOntoCurve(nodes, along, curve);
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
}

/**
 * From degree 2 on, the space follows the curve, on a copy of the mesh whose patch centres move with it.
 * `limited` are the fluid cells that are bent less than the curve, because they would fold.
 */
export function curvedSpace(
  straight: Mesh,
  degree: number,
  curve?: LevelSet,
): { space: Space; limited: number[] } {
  if (degree === 1 || !curve) return { space: lagrangeSpace(straight, degree), limited: [] };
  const mesh = { ...straight, points: straight.points.slice() };
  const limited = new Set<number>();
  moveCentres(mesh, curve, limited);
  const space = lagrangeSpace(mesh, degree);
  bendSides(space, curve, limited);
  return { space, limited: [...limited] };
}
