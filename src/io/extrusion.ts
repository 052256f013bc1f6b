/** Finite volume codes such as OpenFOAM take a 2D mesh as one layer of prisms and hexahedra. */
import { InputError } from "../solver/inputError.ts";

export interface Element {
  tag: number;
  corners: number[];
  label: number;
}

/** Gmsh, VTK and Medit all list a bottom face, and then the corners above it. Each face here has its opposite. */
const OPPOSITE_FACES = new Map([
  [
    6,
    [
      [
        [0, 1, 2],
        [3, 4, 5],
      ],
    ],
  ],
  [
    8,
    [
      [
        [0, 1, 2, 3],
        [4, 5, 6, 7],
      ],
      [
        [0, 1, 5, 4],
        [3, 2, 6, 7],
      ],
      [
        [1, 2, 6, 5],
        [0, 3, 7, 4],
      ],
    ],
  ],
]);

/** How far a node may lie from its plane, and from straight above its partner, relative to the thickness. */
const TOLERANCE = 1e-4;

function frontAlong(axis: number, coordinates: number[], volumes: Element[], faces: Element[]) {
  const height = (node: number) => coordinates[3 * node + axis];
  let [low, high] = [Infinity, -Infinity];
  for (const { corners } of volumes)
    for (const node of corners) [low, high] = [Math.min(low, height(node)), Math.max(high, height(node))];
  const slack = TOLERANCE * (high - low);
  const isInFront = (node: number) => height(node) - low < slack;
  const isBehind = (node: number, front: number) =>
    high - height(node) < slack &&
    [1, 2].every(
      (k) =>
        Math.abs(coordinates[3 * node + ((axis + k) % 3)] - coordinates[3 * front + ((axis + k) % 3)]) <
        slack,
    );

  const cells: Element[] = [];
  for (const { tag, corners, label } of volumes) {
    const pair = OPPOSITE_FACES.get(corners.length)
      ?.flatMap((both) => [both, both.toReversed()])
      .find(([front, back]) =>
        front.every((at, k) => isInFront(corners[at]) && isBehind(corners[back[k]], corners[at])),
      );
    if (!pair) return undefined;
    cells.push({ tag, corners: pair[0].map((at) => corners[at]), label });
  }
  const lines = faces
    .map((face) => ({ ...face, corners: face.corners.filter(isInFront) }))
    .filter(({ corners }) => corners.length === 2);
  return { axis: "xyz"[axis], cells, lines };
}

/** The cells of the front face, and the lines in which the side faces meet it. Corners index `coordinates`. */
export function frontFace(coordinates: number[], volumes: Element[], faces: Element[]) {
  const along = (axis: number) => frontAlong(axis, coordinates, volumes, faces);
  const front = along(2) ?? along(1) ?? along(0);
  if (front) return front;
  const kind = volumes[0].corners.length === 6 ? "prisms" : "hexahedra";
  throw new InputError(
    `The mesh is 3D: its ${kind} are not a single layer, extruded straight along x, y or z. Save the 2D mesh instead.`,
  );
}
