/** Each cell by itself, and against the cells that share its edges. */
import { InputError } from "../../inputError.ts";
import { cellArea, cornerCount } from "../mesh.ts";
import { describeCell, describeNode, type Draft, nextCorner } from "./draft.ts";
import { MAX_CELLS_AT_VERTEX } from "./limits.ts";
import { overlapError } from "./overlap.ts";

/** The vertex that follows a side's (4·cell + side) first. */
function endOfSide(cells: Int32Array, side: number): number {
  return cells[nextCorner(cells, side)];
}

/** Structured mesh generators write a triangle as a quadrilateral with a corner repeated. */
function dropRepeatedCorner({ cells }: Draft, cell: number): void {
  for (let side = 4 * cell; side < 4 * cell + 4 && cornerCount({ cells }, cell) === 4; side++) {
    if (cells[side] !== endOfSide(cells, side)) continue;
    cells.copyWithin(side, side + 1, 4 * cell + 4);
    cells[4 * cell + 3] = -1;
  }
}

/** Turns the cell counter-clockwise, and requires it to be convex with an area. */
function orient(draft: Draft, cell: number): void {
  const { cells, points, rounding } = draft;
  const corners = cornerCount(draft, cell);
  const first = 4 * cell;
  if (cellArea(draft, cell) < 0) cells.subarray(first + 1, first + corners).reverse();
  let [shortest, longest, reflex] = [Infinity, 0, -1];
  for (let k = 0; k < corners; k++) {
    const before = 2 * cells[first + ((k + corners - 1) % corners)];
    const at = 2 * cells[first + k];
    const after = 2 * endOfSide(cells, first + k);
    const inX = points[at] - points[before];
    const inY = points[at + 1] - points[before + 1];
    const outX = points[after] - points[at];
    const outY = points[after + 1] - points[at + 1];
    const length = Math.sqrt(outX * outX + outY * outY);
    shortest = Math.min(shortest, length);
    longest = Math.max(longest, length);
    if (inX * outY - inY * outX < -rounding * (length + Math.sqrt(inX * inX + inY * inY))) reflex = at / 2;
  }
  if (reflex >= 0) {
    throw new InputError(
      `A quadrilateral is not convex: ${describeCell(draft, cell)} bends inwards or crosses itself at ${describeNode(draft, reflex)}. Smooth the mesh, or use triangles there.`,
    );
  }
  if (2 * cellArea(draft, cell) <= rounding * longest) {
    throw new InputError(
      `A cell has zero area: the corners of ${describeCell(draft, cell)} lie on one line, to the precision of the coordinates. Remove it or mesh again.`,
    );
  }
  if (shortest <= rounding) {
    throw new InputError(
      `An edge has zero length: two corners of ${describeCell(draft, cell)} coincide. Merge them.`,
    );
  }
}

function requireFewCellsAtVertices(draft: Draft): void {
  const counts = new Int32Array(draft.points.length / 2);
  for (const vertex of draft.cells) {
    if (vertex < 0 || ++counts[vertex] <= MAX_CELLS_AT_VERTEX) continue;
    throw new InputError(
      `More than the limit of ${MAX_CELLS_AT_VERTEX} cells meet in ${describeNode(draft, vertex)}.`,
    );
  }
}

/** Two counter-clockwise cells that run along an edge in the same direction are the same cell, or overlap. */
function withoutRepeats(draft: Draft): Draft {
  const { cells } = draft;
  const cornersOf = (cell: number) =>
    cells
      .slice(4 * cell, 4 * cell + 4)
      .sort()
      .join();
  // The sides that start at a vertex form a linked list.
  const firstFrom = new Int32Array(draft.points.length / 2).fill(-1);
  const next = new Int32Array(cells.length);
  const isRepeat = new Uint8Array(cells.length / 4);
  for (let side = 0; side < cells.length; side++) {
    if (cells[side] < 0 || isRepeat[side >> 2]) continue;
    let twin = firstFrom[cells[side]];
    while (twin >= 0 && endOfSide(cells, twin) !== endOfSide(cells, side)) twin = next[twin];
    if (twin < 0) {
      next[side] = firstFrom[cells[side]];
      firstFrom[cells[side]] = side;
    } else if (cornersOf(twin >> 2) === cornersOf(side >> 2)) isRepeat[side >> 2] = 1;
    else
      throw overlapError(
        draft,
        twin >> 2,
        side >> 2,
        "They lie on the same side of an edge that they share: look for a folded cell, or a surface that is meshed twice.",
      );
  }
  if (!isRepeat.includes(1)) return draft;
  return {
    ...draft,
    cells: cells.filter((_, side) => !isRepeat[side >> 2]),
    cellTags: draft.cellTags.filter((_, cell) => !isRepeat[cell]),
    remarks: [...draft.remarks, "Cells that the file lists more than once count once."],
  };
}

/** The draft with convex, counter-clockwise cells, each listed once. */
export function checkCells(draft: Draft): Draft {
  for (let cell = 0; 4 * cell < draft.cells.length; cell++) {
    dropRepeatedCorner(draft, cell);
    orient(draft, cell);
  }
  requireFewCellsAtVertices(draft);
  return withoutRepeats(draft);
}
