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

function addEntry(target: usize, mark: usize, source: usize): void {
  if (mark) addTo(target + mark - 1, load<f64>(source));
}

/** Adds the matrix row of a pivot (side 0) or its column (side 1) to the front's column at `target`. */
function addMatrixEntries(unknown: usize, target: usize, side: usize, size: usize): void {
  const node = unknown / size;
  const r = unknown - node * size;
  const step: usize = side ? size << 3 : 8;
  const source = values + ((side ? r : r * size) << 3);
  const columnNodes = columns;
  const offsets = rowOffsets;
  for (let slot = indexAt(rowStart, node), end = indexAt(rowStart, node + 1); slot < end; slot++) {
    const marks = offsets + indexAt(columnNodes, slot) * (size << 2);
    const block = source + (side ? indexAt(mirrorSlots, slot) : slot) * ((size * size) << 3);
    if (size === 3) {
      addEntry(target, load<u32>(marks, 0), block);
      addEntry(target, load<u32>(marks, 4), block + step);
      addEntry(target, load<u32>(marks, 8), block + 2 * step);
    } else {
      for (let c: usize = 0; c < size; c++) addEntry(target, indexAt(marks, c), block + c * step);
    }
  }
}

/** For each boundary row, its row offset and its column offset in the parent. */
export function parentOffsets(front: Front): usize {
  return frontScratch + front.pivotStrips * COLUMN;
}

export function findRowsInParent(front: Front): void {
  if (!front.boundary) return;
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
  const upper = front.sum(0);
  const lower = front.sum(1);
  for (let i: usize = 0; i < rows; i++) setRowOffset(indexAt(unknowns, i), rowOffset(front.row(i)) + 1);
  for (let i: usize = 0; i < front.pivots; i++) {
    const unknown = indexAt(unknowns, i);
    // The usual case gets a copy of the loop with constant sizes.
    if (blockSize === 3) inline.always(addMatrixEntries(unknown, upper + i * COLUMN, 0, 3));
    else addMatrixEntries(unknown, upper + i * COLUMN, 0, blockSize);
    if (sides > 1) addMatrixEntries(unknown, lower + i * COLUMN, 1, blockSize);
    setRowOffset(unknown, 0);
    store<f64>(frontScratch + (i << 3), pivotScale(unknown));
  }
  for (let i = front.pivots; i < rows; i++) setRowOffset(indexAt(unknowns, i), 0);
  findRowsInParent(front);
}
