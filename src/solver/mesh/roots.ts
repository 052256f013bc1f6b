/** A root of f in (low, high), where f changes sign, to rounding: the Illinois method with bisection as a net. */
export function findRoot(f: (t: number) => number, low: number, high: number): number {
  let atLow = f(low);
  let atHigh = f(high);
  const tolerance = 4e-16 * (high - low);
  let lastMoved = 0;
  for (let step = 0; step < 200 && high - low > tolerance; step++) {
    const secant = (low * atHigh - high * atLow) / (atHigh - atLow);
    const t = step % 4 < 3 && secant > low && secant < high ? secant : (low + high) / 2;
    if (t <= low || t >= high) break;
    const value = f(t);
    if (value === 0) return t;
    if (value < 0 === atLow < 0) {
      low = t;
      atLow = value;
      if (lastMoved < 0) atHigh /= 2;
      lastMoved = -1;
    } else {
      high = t;
      atHigh = value;
      if (lastMoved > 0) atLow /= 2;
      lastMoved = 1;
    }
  }
  return (low + high) / 2;
}
