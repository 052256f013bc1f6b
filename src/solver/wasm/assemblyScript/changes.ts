// Finds the rows of the matrix that differ from those of the last factorisation.
import { blockSize, diagonalSlot, indexAt, nodeCount, rowStart, values } from "./storage";

/** As in linalg/subtreeCache.ts. */
const SAME: u8 = 0;
const SETTLING: u8 = 1;
const CHANGING: u8 = 2;

/** Makes a range of the copy equal to the values, and tells whether it was not. */
function refresh(copy: usize, start: usize, bytes: usize): bool {
  const source = values + start;
  const target = copy + start;
  let difference = v128.xor(v128.load64_zero(source), v128.load64_zero(target));
  for (let at = bytes & 8; at < bytes; at += 16) {
    difference = v128.or(difference, v128.xor(v128.load(source + at), v128.load(target + at)));
  }
  if (!v128.any_true(difference)) return false;
  memory.copy(target, source, bytes);
  return true;
}

/**
 * Updates a byte per node. While a diagonal block keeps CHANGING, the rest of its row is neither read nor
 * copied, so a matrix that changes everywhere pays next to nothing.
 */
export function findChanges(copy: usize, states: usize): void {
  const block = (blockSize * blockSize) << 3;
  for (let node: usize = 0; node < nodeCount; node++) {
    let state = CHANGING;
    if (!refresh(copy, diagonalSlot(node) * block, block)) {
      const first = indexAt(rowStart, node);
      const differs = refresh(copy, first * block, (indexAt(rowStart, node + 1) - first) * block);
      state = differs || load<u8>(states + node) === CHANGING ? SETTLING : SAME;
    }
    store<u8>(states + node, state);
  }
}
