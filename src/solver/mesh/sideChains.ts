/** Sides of cells, each 4·cell + side, as pieces of a line that has the cells on its left. */
import type { Point } from "../point.ts";
import { cornerCount, type Mesh, vertexPlace } from "./mesh.ts";

export interface Chain {
  sides: number[];
  closed: boolean;
}

function verticesOfSide(mesh: Mesh, side: number): [from: number, to: number] {
  const cell = side >> 2;
  return [mesh.cells[side], mesh.cells[4 * cell + (((side & 3) + 1) % cornerCount(mesh, cell))]];
}

export interface StraightSide {
  from: Point;
  to: Point;
  length: number;
  /** Of length 1, out of the cell. */
  normal: Point;
}

export function straightSide(mesh: Mesh, side: number): StraightSide {
  const [from, to] = verticesOfSide(mesh, side).map((vertex) => vertexPlace(mesh, vertex));
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
  return { from, to, length, normal: [(to[1] - from[1]) / length, (from[0] - to[0]) / length] };
}

export const pointOf = ({ from, to }: StraightSide, share = 0.5): Point => [
  from[0] + share * (to[0] - from[0]),
  from[1] + share * (to[1] - from[1]),
];

/** Joins sides where one ends and the next begins. */
export function sideChains(mesh: Mesh, sides: ArrayLike<number>): Chain[] {
  const left = new Set(Array.from(sides));
  const startingAt = new Map([...left].map((side) => [verticesOfSide(mesh, side)[0], side]));
  const ends = new Set([...left].map((side) => verticesOfSide(mesh, side)[1]));
  const heads = [...left].filter((side) => !ends.has(mesh.cells[side]));
  return [...heads, ...left].flatMap((head) => {
    const chain: number[] = [];
    let side: number | undefined = head;
    for (; side !== undefined && left.delete(side); side = startingAt.get(verticesOfSide(mesh, side)[1]))
      chain.push(side);
    return chain.length > 0 ? [{ sides: chain, closed: side === head }] : [];
  });
}

/** A point of a chain: the share s of the chain's length that lies before it, and the unit normal into the cells. */
export type ChainPlace = (x: number, y: number) => { s: number; inwards: Point };

/** One for each side. The normal at a vertex is the mean of those beside it, so that it is continuous. */
export function placesAlong(mesh: Mesh, { sides, closed }: Chain): ChainPlace[] {
  const straight = sides.map((side) => straightSide(mesh, side));
  const total = straight.reduce((sum, { length }) => sum + length, 0);
  const normalAt = (k: number, step: number) =>
    (straight[closed ? (k + step + sides.length) % sides.length : k + step] ?? straight[k]).normal;
  let covered = 0;
  return straight.map(({ from, length, normal }, k) => {
    const start = covered;
    covered += length;
    const [before, after] = [normalAt(k, -1), normalAt(k, 1)];
    return (x, y) => {
      const along = (y - from[1]) * normal[0] - (x - from[0]) * normal[1];
      const t = along / length;
      const [nx, ny] = normal.map((value, axis) => value + (1 - t) * before[axis] + t * after[axis]);
      // At the tip of a thin wall the two normals cancel.
      const size = Math.hypot(nx, ny) || 1;
      return { s: (start + along) / total, inwards: [-nx / size, -ny / size] };
    };
  });
}
