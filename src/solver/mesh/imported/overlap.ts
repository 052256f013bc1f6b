import { InputError } from "../../inputError.ts";
import { cornerCount, vertexPlace } from "../mesh.ts";
import { describeCell, type Draft } from "./draft.ts";

export function overlapError(draft: Draft, cell: number, other: number, advice: string): InputError {
  return new InputError(
    `The mesh is not conforming: ${describeCell(draft, cell)} and ${describeCell(draft, other)} overlap. ${advice}`,
  );
}

/** How far `other` reaches past the side of `cell` that it passes least. Convex cells overlap if both ways are positive. */
function reachInto(draft: Draft, cell: number, other: number): number {
  const place = (of: number, k: number) =>
    vertexPlace(draft, draft.cells[4 * of + (k % cornerCount(draft, of))]);
  let least = Infinity;
  for (let side = 0; side < cornerCount(draft, cell) && least > 0; side++) {
    const [[x0, y0], [x1, y1]] = [place(cell, side), place(cell, side + 1)];
    const depths = [0, 1, 2, 3]
      .map((k) => place(other, k))
      .map(([x, y]) => (x1 - x0) * (y - y0) - (y1 - y0) * (x - x0));
    least = Math.min(least, Math.max(...depths) / Math.hypot(x1 - x0, y1 - y0));
  }
  return least;
}

/** For a cell that is known to be covered, names the one that reaches furthest into it. */
export function overlapAt(draft: Draft, cell: number): InputError {
  let deepest = { other: cell, depth: -Infinity };
  for (let other = 0; 4 * other < draft.cells.length; other++) {
    const reach = other === cell ? -Infinity : reachInto(draft, cell, other);
    const depth = reach > 0 ? Math.min(reach, reachInto(draft, other, cell)) : reach;
    if (depth > deepest.depth) deepest = { other, depth };
  }
  const advice =
    "One surface lies in or on another. If it is meant as a hole, subtract it (in Gmsh: BooleanDifference, or a second loop in Plane Surface).";
  return overlapError(draft, cell, deepest.other, advice);
}
