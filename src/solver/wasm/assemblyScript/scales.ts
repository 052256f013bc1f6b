// The size that each pivot would have if nothing cancelled, against which it is judged to be tiny.
import { resetPivotStatistics } from "./pivots";
import {
  blockSize,
  columns,
  diagonalSlot,
  indexAt,
  inverseDiagonal,
  mirrorSlots,
  nodeCount,
  numberAt,
  rowStart,
  sides,
  values,
} from "./storage";

/** A pressure's diagonal may be a huge penalty that cancels in earnest, so that even its last digits count. */
const PENALTY_SHARE: f64 = 1e-6;

function entry(slot: usize, row: usize, column: usize): f64 {
  return numberAt(values, (slot * blockSize + row) * blockSize + column);
}

export function beginFactorisation(): void {
  resetPivotStatistics();
  for (let node: usize = 0; node < nodeCount; node++) {
    const slot = diagonalSlot(node);
    for (let c: usize = 0; c < blockSize; c++) {
      const size = abs(entry(slot, c, c));
      store<f64>(inverseDiagonal + ((node * blockSize + c) << 3), size > 0 ? 1 / size : 0);
    }
  }
}

/**
 * |a_ii| for a velocity. For a pressure (the last component) it is mainly Σ |a_ij a_ji / a_jj| over the velocities j,
 * and for any other zero diagonal that sum over all j. It follows any scaling of rows and columns, as the pivot does.
 */
export function pivotScale(unknown: usize): f64 {
  const node = unknown / blockSize;
  const r = unknown - node * blockSize;
  const last = blockSize - 1;
  const inverse = numberAt(inverseDiagonal, unknown);
  if (inverse > 0 && (r < last || last === 0)) return 1 / inverse;
  const partners = inverse > 0 || r === last ? last : blockSize;
  let scale = inverse > 0 ? PENALTY_SHARE / inverse : 0;
  for (let slot = indexAt(rowStart, node), end = indexAt(rowStart, node + 1); slot < end; slot++) {
    const first = indexAt(columns, slot) * blockSize;
    for (let c: usize = 0; c < partners; c++) {
      const value = entry(slot, r, c);
      const mirrored = sides === 1 ? value : entry(indexAt(mirrorSlots, slot), c, r);
      scale += abs(value * mirrored) * numberAt(inverseDiagonal, first + c);
    }
  }
  return scale;
}
