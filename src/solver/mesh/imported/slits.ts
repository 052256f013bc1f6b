/** Finds the thin walls of a mesh: boundary that lies back to back. */
import type { Edges } from "../mesh.ts";
import { boundaryEdgeFinder } from "./boundaryLoops.ts";
import { DisjointSets } from "./disjointSets.ts";
import type { Draft } from "./draft.ts";
import {
  boxRoundMiddle,
  distanceAlong,
  distanceToLeft,
  SEAM,
  type Segment,
  segmentSearch,
} from "./segments.ts";
import { piecesOf } from "./thinWalls.ts";

/** Whether the middle of a segment lies on another, which runs the opposite way. */
function isBackedBy(segment: Segment, other: Segment, near: number): boolean {
  const middle = [0, 1].map((axis) => (segment.from[axis] + segment.to[axis]) / 2);
  const along = distanceAlong(other, middle);
  const isOpposite =
    distanceAlong(segment, other.from) - distanceAlong(segment, other.to) > 0.999 * other.length;
  return (
    isOpposite &&
    Math.abs(distanceToLeft(other, middle)) <= near &&
    along >= -near &&
    along <= other.length + near
  );
}

/**
 * The boundary edges that form slits. Two blocks that were never joined look much the same, so a slit must be
 * named on both sides, or else match node for node and end in a tip within one piece of the mesh.
 */
export function findSlits(draft: Draft, edges: Edges, segments: Segment[]): Set<number> {
  const search = segmentSearch(draft, segments);
  const find = boundaryEdgeFinder(edges);
  const named = new Set<number | undefined>();
  for (const lines of draft.groups.values())
    for (let at = 0; at < lines.length; at += 2) named.add(find(lines[at], lines[at + 1]));

  const slits = new Set<number>();
  const twins: [Segment, Segment][] = [];
  for (const segment of segments) {
    search(segment, boxRoundMiddle(segment, draft.rounding), (other) => {
      const near = SEAM * Math.min(segment.length, other.length) + draft.rounding;
      if (other.cell === segment.cell || !isBackedBy(segment, other, near) || !faces(segment, other, draft))
        return;
      if (named.has(segment.edge) && named.has(other.edge)) slits.add(segment.edge);
      else if (
        Math.abs(distanceAlong(segment, other.to)) <= near &&
        Math.abs(segment.length - other.length) <= near
      )
        twins.push([segment, other]);
    });
  }
  if (twins.length === 0) return slits;
  const [pieces, seams] = [piecesOf(draft, edges), new DisjointSets(draft.points.length / 2)];
  for (const [{ ends }] of twins) seams.join(...ends);
  const tips = twins.filter(
    ([own, other]) => own.ends[0] === other.ends[1] && pieces.find(own.cell) === pieces.find(other.cell),
  );
  const tipped = new Set(tips.map(([{ ends }]) => seams.find(ends[0])));
  for (const [{ edge, ends }] of twins) if (tipped.has(seams.find(ends[0]))) slits.add(edge);
  return slits;
}

/** Tells the two sides of a slit from those of a very thin strip of mesh, which have their cells between them. */
function faces(segment: Segment, other: Segment, { cells, points }: Draft): boolean {
  const heights = [...cells.subarray(4 * other.cell, 4 * other.cell + 4)]
    .filter((vertex) => vertex >= 0)
    .map((vertex) => distanceToLeft(segment, [points[2 * vertex], points[2 * vertex + 1]]));
  return Math.min(...heights) + Math.max(...heights) < 0;
}
