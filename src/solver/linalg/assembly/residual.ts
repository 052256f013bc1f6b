import { blockSize, columns, indexAt, nodeCount, numberAt, rowStart, values } from "./storage";

function residualOfNode(node: usize, rhs: usize, x: usize, residual: usize): f64 {
  const size = blockSize;
  const end = indexAt(rowStart, node + 1);
  let worst: f64 = 0;
  for (let r: usize = 0; r < size; r++) {
    let sum = numberAt(rhs, node * size + r);
    let magnitude = abs(sum);
    for (let slot = indexAt(rowStart, node); slot < end; slot++) {
      const row = values + (((slot * size + r) * size) << 3);
      const known = x + ((indexAt(columns, slot) * size) << 3);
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
  for (let node: usize = 0; node < nodeCount; node++)
    worst = max(worst, residualOfNode(node, rhs, x, residual));
  return worst;
}
