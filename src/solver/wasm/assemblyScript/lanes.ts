// The arithmetic of integration, for 16 cells at once. A row holds one number for each of them (fem/lanes.ts).
// Positions and steps count rows.

const ROW: usize = 128;

function plusProduct(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}

/** out[r·columns + c] = start[(r·columns + c)·startStep] + Σ_k a[r·aRow + k·aDepth] · b[r·bRow + c·bColumn + k·bDepth] */
export function contract(
  out: usize,
  start: usize,
  startStep: usize,
  a: usize,
  aRow: usize,
  aDepth: usize,
  b: usize,
  bRow: usize,
  bColumn: usize,
  bDepth: usize,
  rows: usize,
  columns: usize,
  depth: usize,
): void {
  for (let r: usize = 0; r < rows; r++) {
    for (let c: usize = 0; c < columns; c++, out++, start += startStep) {
      let s0 = v128.load(start * ROW, 0);
      let s1 = v128.load(start * ROW, 16);
      let s2 = v128.load(start * ROW, 32);
      let s3 = v128.load(start * ROW, 48);
      let s4 = v128.load(start * ROW, 64);
      let s5 = v128.load(start * ROW, 80);
      let s6 = v128.load(start * ROW, 96);
      let s7 = v128.load(start * ROW, 112);
      let x = (a + r * aRow) * ROW;
      let y = (b + r * bRow + c * bColumn) * ROW;
      for (let k = depth; k; k--, x += aDepth * ROW, y += bDepth * ROW) {
        s0 = plusProduct(s0, v128.load(x, 0), v128.load(y, 0));
        s1 = plusProduct(s1, v128.load(x, 16), v128.load(y, 16));
        s2 = plusProduct(s2, v128.load(x, 32), v128.load(y, 32));
        s3 = plusProduct(s3, v128.load(x, 48), v128.load(y, 48));
        // An exit that is never taken keeps V8 from moving all loads to the top, which would spill registers.
        if (!x) break;
        s4 = plusProduct(s4, v128.load(x, 64), v128.load(y, 64));
        s5 = plusProduct(s5, v128.load(x, 80), v128.load(y, 80));
        s6 = plusProduct(s6, v128.load(x, 96), v128.load(y, 96));
        s7 = plusProduct(s7, v128.load(x, 112), v128.load(y, 112));
      }
      v128.store(out * ROW, s0, 0);
      v128.store(out * ROW, s1, 16);
      v128.store(out * ROW, s2, 32);
      v128.store(out * ROW, s3, 48);
      v128.store(out * ROW, s4, 64);
      v128.store(out * ROW, s5, 80);
      v128.store(out * ROW, s6, 96);
      v128.store(out * ROW, s7, 112);
    }
  }
}

/** out[q] = start[q] + scale · a[q] · b[q] · c[q] */
export function addProduct(
  out: usize,
  start: usize,
  scale: f64,
  a: usize,
  b: usize,
  c: usize,
  count: usize,
): void {
  const factor = f64x2.splat(scale);
  for (let at: usize = 0; at < count * ROW; at += 16) {
    const first = f64x2.mul(factor, v128.load(a * ROW + at));
    const rest = f64x2.mul(v128.load(b * ROW + at), v128.load(c * ROW + at));
    v128.store(out * ROW + at, plusProduct(v128.load(start * ROW + at), first, rest));
  }
}

/**
 * `jacobian` holds `count` rows each of ∂x/∂ξ, ∂x/∂η, ∂y/∂ξ and ∂y/∂η. They become ∂ξ/∂x, ∂η/∂x, ∂ξ/∂y and ∂η/∂y, and
 * `weights` gets the rule's weights times the determinant.
 */
export function invertJacobians(jacobian: usize, rule: usize, weights: usize, count: usize): void {
  const step = count * ROW;
  for (let at: usize = 0; at < step; at += 16) {
    const first = jacobian * ROW + at;
    const xXi = v128.load(first);
    const xEta = v128.load(first + step);
    const yXi = v128.load(first + 2 * step);
    const yEta = v128.load(first + 3 * step);
    const determinant = f64x2.sub(f64x2.mul(xXi, yEta), f64x2.mul(xEta, yXi));
    const inverse = f64x2.div(f64x2.splat(1), determinant);
    v128.store(weights * ROW + at, f64x2.mul(v128.load(rule * ROW + at), determinant));
    v128.store(first, f64x2.mul(yEta, inverse));
    v128.store(first + step, f64x2.neg(f64x2.mul(yXi, inverse)));
    v128.store(first + 2 * step, f64x2.neg(f64x2.mul(xEta, inverse)));
    v128.store(first + 3 * step, f64x2.mul(xXi, inverse));
  }
}
