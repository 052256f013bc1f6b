/** A mesh on its way from a file to an `ImportedMesh`, with the file's numbers kept for messages. */
import { InputError } from "../../inputError.ts";
import { cellCentre } from "../mesh.ts";
import { listNames, MAX_VERTICES, requireAtMost } from "./limits.ts";

/** What a file holds, unchecked. Nodes are referred to by their position in `nodeTags`. */
export interface RawMesh {
  nodeTags: number[];
  /** x, y and z of each node. */
  coordinates: number[];
  cellTags: number[];
  /** Four nodes per cell, in either direction; the fourth is −1 in a triangle. */
  cells: number[];
  /** The lines of each physical group, two nodes per line. */
  groups: Map<string, number[]>;
  /** The names of the groups of cells. */
  regions?: string[];
  /** The nodes that the file ties to others. */
  periodic?: number[];
  remarks?: string[];
}

/** Flat, and without unused nodes. */
export interface Draft {
  points: Float64Array;
  cells: Int32Array;
  nodeTags: number[];
  cellTags: number[];
  groups: Map<string, number[]>;
  periodic: Set<number>;
  /** Distances up to this are lost in the rounding of the coordinates. */
  rounding: number;
  /** The significant digits that tell places in the mesh apart. */
  digits: number;
  remarks: string[];
}

const AXES = ["x", "y", "z"];
/** The thickness of a flat mesh, relative to its width. */
const FLATNESS = 1e-6;
/** Squares of lengths in this range neither overflow nor vanish. */
const SIZES = [1e-100, 1e100];

const formatPlace = (place: number[], digits: number) =>
  `(${place.map((value) => Number(value.toPrecision(digits))).join(", ")})`;

export function describeNode({ points, nodeTags, digits }: Draft, vertex: number): string {
  return `node ${nodeTags[vertex]} at ${formatPlace([points[2 * vertex], points[2 * vertex + 1]], digits)}`;
}

export function describeCell(draft: Draft, cell: number): string {
  return `element ${draft.cellTags[cell]} near ${formatPlace(cellCentre(draft, cell), draft.digits)}`;
}

function spanAlong({ coordinates }: RawMesh, nodes: number[], axis: number) {
  const at = (node: number) => coordinates[3 * node + axis];
  const lowest = nodes.reduce((best, node) => (at(node) < at(best) ? node : best));
  const highest = nodes.reduce((best, node) => (at(node) > at(best) ? node : best));
  const magnitude = Math.max(Math.abs(at(lowest)), Math.abs(at(highest)));
  return { axis, lowest, highest, length: at(highest) - at(lowest), magnitude };
}

/** Finds the two axes along which the mesh extends. */
function findPlane(raw: RawMesh, nodes: number[]) {
  const spans = [2, 1, 0].map((axis) => spanAlong(raw, nodes, axis));
  const [z, y, x] = spans;
  const [thinnest, middle, longest] = spans.toSorted((a, b) => a.length - b.length);
  if (longest.length > 0 && !(longest.length >= SIZES[0] && longest.magnitude <= SIZES[1])) {
    throw new InputError(`The mesh's size must lie between ${SIZES.join(" and ")}. Scale it.`);
  }
  const tolerance = FLATNESS * middle.length + 4 * Number.EPSILON * thinnest.magnitude;
  if (thinnest.length <= tolerance)
    return { normal: thinnest.axis, plane: [x, y, z].filter((span) => span !== thinnest) };
  const [low, high] = [z.lowest, z.highest].map(
    (node) => `node ${raw.nodeTags[node]} has z = ${Number(raw.coordinates[3 * node + 2].toPrecision(12))}`,
  );
  throw new InputError(
    `The mesh is a surface in 3D: ${low} and ${high}. Only 2D meshes in a plane of constant x, y or z can be solved. If it is extruded, save its volume elements too (in Gmsh: Physical Volume).`,
  );
}

export function flatten(raw: RawMesh): Draft {
  if (raw.cells.length === 0)
    throw new InputError("The mesh is empty: it has no triangles or quadrilaterals.");
  const isUsed = new Uint8Array(raw.nodeTags.length);
  for (const node of raw.cells) if (node >= 0) isUsed[node] = 1;
  const nodes: number[] = [];
  const vertexOf = Int32Array.from(isUsed, (used, node) => (used ? nodes.push(node) - 1 : -1));
  requireAtMost(nodes.length, MAX_VERTICES, "vertices");

  const { normal, plane } = findPlane(raw, nodes);
  const points = new Float64Array(2 * nodes.length).map(
    (_, at) => raw.coordinates[3 * nodes[at >> 1] + plane[at % 2].axis],
  );
  const magnitude = Math.max(plane[0].magnitude, plane[1].magnitude);
  const size = Math.max(plane[0].length, plane[1].length);
  const [across, up] = plane.map(({ axis }) => AXES[axis]);
  const { regions = [], remarks: [...remarks] = [] } = raw;
  if (normal !== 2)
    remarks.push(`The mesh lies in the ${across}${up} plane. Its ${across} and ${up} are shown as x and y.`);
  if (regions.length > 1) remarks.push(`The regions ${listNames(regions)} are all taken as one fluid.`);
  return {
    points,
    cells: new Int32Array(raw.cells).map((node) => (node < 0 ? -1 : vertexOf[node])),
    nodeTags: nodes.map((node) => raw.nodeTags[node]),
    cellTags: raw.cellTags,
    groups: new Map(
      [...raw.groups].map(([name, lines]) => [name, lines.map((node) => vertexOf[node] ?? -1)]),
    ),
    periodic: new Set(raw.periodic?.map((node) => vertexOf[node])),
    rounding: 16 * Number.EPSILON * magnitude,
    digits: Math.min(16, 6 + Math.max(0, Math.round(Math.log10(magnitude / size) || 0))),
    remarks,
  };
}

/** A side, 4·cell + k, also stands for the corner at which it starts. This is the one at which it ends. */
export const nextCorner = (cells: Int32Array, side: number) =>
  (side & 3) === 3 || cells[side + 1] < 0 ? side & ~3 : side + 1;
