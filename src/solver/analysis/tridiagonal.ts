/** A symmetric tridiagonal matrix. `beside[i]` couples rows i and i + 1. */
export interface Tridiagonal {
  diagonal: number[];
  beside: number[];
}

/** The pivots of shift·I − sign·T. All are positive exactly if the shift lies above the spectrum of sign·T. */
function pivots({ diagonal, beside }: Tridiagonal, sign: number, shift: number): number[] {
  let last = 0;
  return diagonal.map((entry, i) => (last = shift - sign * entry - (i > 0 ? beside[i - 1] ** 2 / last : 0)));
}

/** Just above the largest eigenvalue of sign·T, by bisection, or near 0 if that is negative. */
function upperEnd(matrix: Tridiagonal, sign: number): number {
  let low = 0;
  let high = 4 * Math.max(...[...matrix.diagonal, ...matrix.beside].map(Math.abs));
  for (let step = 0; step < 44; step++) {
    const middle = (low + high) / 2;
    if (pivots(matrix, sign, middle).every((pivot) => pivot > 0)) high = middle;
    else low = middle;
  }
  return high;
}

/** The largest |eigenvalue|, with a unit eigenvector whose first entry is positive. */
export function dominantEigenpair(matrix: Tridiagonal): { size: number; vector: number[] } {
  const [above, below] = [upperEnd(matrix, 1), upperEnd(matrix, -1)];
  const [sign, size] = above > below ? [1, above] : [-1, below];
  // Inverse iteration. The shifted matrix is definite, so elimination needs no pivoting.
  const d = pivots(matrix, sign, size);
  let vector = d.map((_, i): number => (i === 0 ? 1 : 0));
  for (let step = 0; step < 3; step++) {
    for (let i = 1; i < d.length; i++) vector[i] += (sign * matrix.beside[i - 1] * vector[i - 1]) / d[i - 1];
    for (let i = d.length - 1; i >= 0; i--) {
      vector[i] = (vector[i] + (i + 1 < d.length ? sign * matrix.beside[i] * vector[i + 1] : 0)) / d[i];
    }
    const length = Math.hypot(...vector);
    vector = vector.map((entry) => entry / length);
  }
  return { size, vector };
}
