/** The shape of a mesh's boundary, part by part, as far as a first guess at the conditions needs it. */
import type { Point } from "../../point.ts";
import { type ImportedMesh, scaledPoints } from "../importedMesh.ts";
import { DisjointSets } from "./disjointSets.ts";

/** In the coordinates of `scaledPoints`. */
export interface PartShape {
  /** The same for all parts of one connected piece of the mesh. */
  piece: number;
  /** The parts before and after it, with the mesh on the left. A closed part follows itself. */
  previous: number;
  next: number;
  lengths: number[];
  length: number;
  /** Where it starts along its loop, and the length of the loop. Thin walls add nothing. */
  start: number;
  perimeter: number;
  centre: Point;
  /** The integral of the outward normal. */
  normal: Point;
  /** Counter-clockwise, in radians: from its first edge to its last, and from there to the next part. */
  bend: number;
  turnAfter: number;
}

export const dot = (a: Point, b: Point): number => a[0] * b[0] + a[1] * b[1];
export const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
const turn = (a: Point, b: Point) => Math.atan2(a[0] * b[1] - a[1] * b[0], dot(a, b));

function measure(mesh: ImportedMesh): PartShape[] {
  const { cells, parts } = mesh;
  const points = scaledPoints(mesh);
  const pieces = new DisjointSets(points.length / 2);
  cells.forEach((vertex, corner) => vertex >= 0 && pieces.join(vertex, cells[corner & ~3]));
  const steps = parts.map(({ path }) =>
    Array.from(path.subarray(1), (to, k): Point => [
      points[2 * to] - points[2 * path[k]],
      points[2 * to + 1] - points[2 * path[k] + 1],
    ]),
  );
  const startingAt = new Map<number, number[]>();
  parts.forEach(
    ({ path }, index) => startingAt.get(path[0])?.push(index) ?? startingAt.set(path[0], [index]),
  );

  const shapes = parts.map(({ path }, index): PartShape => {
    const own = steps[index];
    const lengths = own.map((step) => Math.hypot(...step));
    const length = sum(lengths);
    const along = (axis: number) =>
      sum(own.map((step, k) => lengths[k] * (points[2 * path[k] + axis] + step[axis] / 2))) / length;
    const next = startingAt.get(path[path.length - 1])?.pop() ?? index;
    return {
      piece: pieces.find(path[0]),
      previous: index,
      next,
      lengths,
      length,
      start: NaN,
      perimeter: 0,
      centre: [along(0), along(1)],
      normal: [sum(own.map(([, dy]) => dy)), -sum(own.map(([dx]) => dx))],
      bend: sum(own.slice(1).map((step, k) => turn(own[k], step))),
      turnAfter: turn(own[own.length - 1], steps[next][0]),
    };
  });
  for (const first of shapes.keys()) {
    const loop: PartShape[] = [];
    let covered = 0;
    for (let at = first; Number.isNaN(shapes[at].start); at = shapes[at].next) {
      shapes[at].start = covered;
      shapes[shapes[at].next].previous = at;
      covered += parts[at].on === "thin wall" ? 0 : shapes[at].length;
      loop.push(shapes[at]);
    }
    for (const shape of loop) shape.perimeter = covered;
  }
  return shapes;
}

const measured = new WeakMap<ImportedMesh, PartShape[]>();

export function partShapes(mesh: ImportedMesh): PartShape[] {
  const shapes = measured.get(mesh) ?? measure(mesh);
  measured.set(mesh, shapes);
  return shapes;
}

/** The runs of consecutive parts among those given, each in order. */
export function stretchesOf(shapes: PartShape[], members: number[]): { parts: number[]; closed: boolean }[] {
  const left = new Set(members);
  const heads = members.filter((part) => !left.has(shapes[part].previous));
  return [...heads, ...members].flatMap((first, k) => {
    const parts: number[] = [];
    for (let part = first; left.delete(part); part = shapes[part].next) parts.push(part);
    return parts.length > 0 ? [{ parts, closed: k >= heads.length }] : [];
  });
}

/** The mean outward normal of some parts, as a unit vector; nothing if they face all ways. */
export function facing(shapes: PartShape[], parts: number[]): Point | undefined {
  const [x, y] = [0, 1].map((axis) => sum(parts.map((part) => shapes[part].normal[axis])));
  const size = Math.hypot(x, y);
  return size > 1e-6 * sum(parts.map((part) => shapes[part].length)) ? [x / size, y / size] : undefined;
}

/** The parts whose score is the greatest, but for rounding. */
export function best(parts: number[], score: (part: number) => number): number[] {
  const most = parts.reduce((greatest, part) => Math.max(greatest, score(part)), -Infinity);
  return parts.filter((part) => score(part) > most - 1e-6);
}
