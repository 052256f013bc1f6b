import { blockSize, columns, indexAt, nodeCount, numberAt, rowStart, values } from "./storage";

function residualOfNode(node: usize, rhs: usize, x: usize, residual: usize, size: usize): f64 {
  const end = indexAt(rowStart, node + 1);
  const columnNodes = columns;
  let worst: f64 = 0;
  for (let r: usize = 0; r < size; r++) {
    let sum = numberAt(rhs, node * size + r);
    let magnitude = abs(sum);
    let slot = indexAt(rowStart, node);
    let row = values + (((slot * size + r) * size) << 3);
    for (; slot < end; slot++, row += (size * size) << 3) {
      const known = x + indexAt(columnNodes, slot) * (size << 3);
      if (size === 3) {
        const first = load<f64>(row, 0) * load<f64>(known, 0);
        const second = load<f64>(row, 8) * load<f64>(known, 8);
        const third = load<f64>(row, 16) * load<f64>(known, 16);
        sum -= first + second + third;
        magnitude += abs(first) + abs(second) + abs(third);
        continue;
      }
      for (let c: usize = 0; c < size; c++) {
        const term = numberAt(row, c) * numberAt(known, c);
        sum -= term;
        magnitude += abs(term);
      }
    }
    store<f64>(residual + ((node * size + r) << 3), sum);
    if (sum !== 0) worst = max(worst, abs(sum) / magnitude);
  }
  return worst;
}

/** residual = b − A x. Returns the backward error max |b − A x|ᵢ / (|b| + |A| |x|)ᵢ, which no scaling changes. */
export function computeResidual(rhs: usize, x: usize, residual: usize): f64 {
  let worst: f64 = 0;
  for (let node: usize = 0; node < nodeCount; node++) {
    // The usual case gets a copy of the loop with constant sizes.
    const error =
      blockSize === 3
        ? inline.always(residualOfNode(node, rhs, x, residual, 3))
        : residualOfNode(node, rhs, x, residual, blockSize);
    worst = max(worst, error);
  }
  return worst;
}
