/** A field along a straight line. Even steps would miss thin cells, so the samples follow the mesh. */
import type { Result } from "../run/result.ts";
import type { Point } from "../solver/point.ts";
import { cornerCount, type Mesh } from "../solver/mesh/mesh.ts";
import { between } from "./cellFacts.ts";
import { valueAt } from "./evaluate.ts";
import type { Field } from "./field.ts";
import { locate, pointInCell } from "../solver/fem/locate.ts";

export interface LineSample {
  point: Point;
  /** NaN where the field does not live: in the hole, or outside the mesh. */
  value: number;
}

/** Crossings closer than this share of the line are one, as where it runs through a vertex. */
const SAME_CROSSING = 1e-14;
/** A crossing is read this share of the way into each of its two cells, because a field may jump there. */
const INSET = 1e-8;
/** Where a field is not linear, samples are at most this share of the line apart. */
const SPACING = 1 / 300;
const HALVINGS = 30;

/** The shares of the way at which a segment meets an edge, rising from 0 to 1 with both included. */
export function crossings({ points, edges }: Mesh, [x, y]: Point, to: Point): number[] {
  const [dx, dy] = [to[0] - x, to[1] - y];
  const across = (at: number) => (points[at] - x) * dy - (points[at + 1] - y) * dx;
  const along = (at: number) => ((points[at] - x) * dx + (points[at + 1] - y) * dy) / (dx * dx + dy * dy);
  const shares = [0, 1];
  for (let edge = 0; edge < edges.count; edge++) {
    const a = 2 * edges.vertices[2 * edge];
    const b = 2 * edges.vertices[2 * edge + 1];
    if (Math.sign(across(a)) === Math.sign(across(b))) continue;
    const share = along(a) + (across(a) / (across(a) - across(b))) * (along(b) - along(a));
    if (share > 0 && share < 1 - SAME_CROSSING) shares.push(share);
  }
  return shares.sort((a, b) => a - b).filter((share, k) => k === 0 || share - shares[k - 1] > SAME_CROSSING);
}

/** Each cell on the way gives its values at both ends, and some in between unless the field is linear there. */
export function sampleLine(result: Result, field: Field, from: Point, to: Point): LineSample[] {
  const { space } = result.solution;
  const { degree, components } = field.read(result);

  /** `locate` alone may prefer a sliver's neighbour, so the cell that is expected gets the first try. */
  function find(share: number, cell?: number) {
    const point = between(from, to, share);
    return (cell === undefined ? undefined : pointInCell(space, cell, ...point)) ?? locate(space, ...point);
  }
  const read = (share: number, cell?: number, at = share) => ({
    point: between(from, to, at),
    value: valueAt(result, field, find(share, cell)) ?? NaN,
  });

  /** A curved side leaves its chord, so the true crossing is sought between two samples. */
  function curvedCrossing(low: number, high: number, expected?: number): LineSample[] {
    const [first, second] = [low, high].map((share) => find(share, expected)?.cell);
    if (first === second) return [];
    for (let k = 0; k < HALVINGS; k++) {
      const middle = (low + high) / 2;
      if (find(middle, first)?.cell === first) low = middle;
      else high = middle;
    }
    return [read(low, first), read(high, second)];
  }

  function sampleCell(start: number, end: number): LineSample[] {
    const cell = find((start + end) / 2)?.cell;
    const isLinear =
      cell === undefined ||
      degree === 0 ||
      (degree === 1 && components === 1 && cornerCount(space.mesh, cell) === 3);
    const pieces = isLinear ? 1 : Math.max(2 * degree, Math.ceil((end - start) / SPACING));
    const inset = Math.min((end - start) / 4, Math.max(INSET * (end - start), SAME_CROSSING));
    const place = (k: number) => (k === pieces ? end : start + (k / pieces) * (end - start));
    const inner = (k: number) => Math.min(end - inset, Math.max(start + inset, place(k)));
    return Array.from({ length: pieces + 1 }, (_, k) => [
      ...(space.curved && k > 0 ? curvedCrossing(inner(k - 1), inner(k), cell) : []),
      read(inner(k), cell, place(k)),
    ]).flat();
  }

  const shares = crossings(space.mesh, from, to);
  return shares.slice(1).flatMap((end, k) => sampleCell(shares[k], end));
}
