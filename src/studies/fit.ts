/** Orders of convergence α in e = c·H^α. Both are NaN until every error is known. */

const sum = (terms: number[]) => terms.reduce((a, b) => a + b, 0);

/** The least-squares slope on logarithmic axes, which weighs all meshes alike. */
export function logLogOrder(sizes: readonly number[], errors: readonly number[]): number {
  const mean = sum(sizes.map(Math.log)) / sizes.length;
  const offsets = sizes.map((H) => Math.log(H) - mean);
  return sum(offsets.map((x, k) => x * Math.log(errors[k]))) / sum(offsets.map((x) => x * x));
}

/** Least squares in the errors themselves, where large ones weigh most. The paper's orders come from this fit. */
export function paperOrder(sizes: readonly number[], errors: readonly number[]): number {
  // With the best c for each α, the misfit is least where this is largest.
  const explained = (order: number) =>
    sum(sizes.map((H, k) => errors[k] * H ** order)) ** 2 / sum(sizes.map((H) => H ** (2 * order)));
  const guess = logLogOrder(sizes, errors);
  let [low, high] = [guess - 2, guess + 2];
  while (high - low > 1e-6) {
    const third = (high - low) / 3;
    if (explained(low + third) < explained(high - third)) low += third;
    else high -= third;
  }
  return (low + high) / 2;
}
