// Prepares a front for elimination. Its children have added their Schur complements to it already.
import { pivotScale } from "./scales";
import {
  addTo,
  blockSize,
  COLUMN,
  columns,
  Front,
  frontAt,
  indexAt,
  mirrorSlots,
  numberAt,
  rowOffset,
  rowOffsets,
  rowStart,
  sides,
  frontScratch,
  stripsFor,
  values,
} from "./storage";

/** `rowOffsets` holds the row offset plus one for unknowns of the current front, so that 0 means absent. */
function setRowOffset(unknown: usize, mark: usize): void {
  store<u32>(rowOffsets + (unknown << 2), mark);
}

/** Adds the matrix row of a pivot (side 0) or its column (side 1) to the front's column at `target`. */
function addMatrixEntries(unknown: usize, target: usize, side: usize, size: usize): void {
  const node = unknown / size;
  const r = unknown - node * size;
  const step = side ? size : 1;
  const source = values + ((side ? r : r * size) << 3);
  const columnNodes = columns;
  const offsets = rowOffsets;
  for (let slot = indexAt(rowStart, node), end = indexAt(rowStart, node + 1); slot < end; slot++) {
    const marks = offsets + ((indexAt(columnNodes, slot) * size) << 2);
    const block = source + (((side ? indexAt(mirrorSlots, slot) : slot) * size * size) << 3);
    for (let c: usize = 0; c < size; c++) {
      const mark = indexAt(marks, c);
      if (mark) addTo(target + mark - 1, numberAt(block, c * step));
    }
  }
}

/** For each boundary row, its row offset and its column offset in the parent. */
export function parentOffsets(front: Front): usize {
  return frontScratch + front.pivotStrips * COLUMN;
}

function findRowsInParent(front: Front): void {
  const parent = front.parent;
  const candidates = parent.unknowns;
  const boundary = front.unknowns + (front.pivots << 2);
  const offsets = parentOffsets(front);
  // Both lists are in elimination order. Padding rows hold zeros, which may as well go to the last row.
  for (let i: usize = 0, found: usize = 0; i < stripsFor(front.boundary) << 2; i++) {
    if (i < front.boundary) while (indexAt(candidates, found) !== indexAt(boundary, i)) found++;
    const row = parent.row(found);
    store<u32>(offsets + (i << 3), rowOffset(row));
    store<u32>(offsets + (i << 3), row * COLUMN, 4);
  }
}

/** Leaves the scale of each pivot at the start of `frontScratch`, followed by the `parentOffsets`. */
export function assembleFront(index: usize): void {
  const front = frontAt(index);
  const unknowns = front.unknowns;
  const rows = front.pivots + front.boundary;
  for (let i: usize = 0; i < rows; i++) setRowOffset(indexAt(unknowns, i), rowOffset(front.row(i)) + 1);
  for (let i: usize = 0; i < front.pivots; i++) {
    const unknown = indexAt(unknowns, i);
    for (let side: usize = 0; side < sides; side++)
      addMatrixEntries(unknown, front.sum(side) + i * COLUMN, side, blockSize);
    setRowOffset(unknown, 0);
    store<f64>(frontScratch + (i << 3), pivotScale(unknown));
  }
  for (let i = front.pivots; i < rows; i++) setRowOffset(indexAt(unknowns, i), 0);
  if (front.boundary) findRowsInParent(front);
}
