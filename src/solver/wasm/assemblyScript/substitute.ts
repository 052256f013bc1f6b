// Forward and backward substitution, front by front, on a dense copy of the front's part of the vector.
import {
  addTo,
  COLUMN,
  Front,
  frontAt,
  frontCount,
  frontScratch,
  indexAt,
  numberAt,
  panel,
  sides,
  TILE,
} from "./storage";
import { less } from "./tiles";

function gather(front: Front, vector: usize): void {
  const local = frontScratch;
  const unknowns = front.unknowns;
  const zero = f64x2.splat(0);
  v128.store(local + (front.pivots << 3), zero);
  v128.store(local + (front.pivots << 3), zero, 16);
  v128.store(local + (front.strips - 1) * COLUMN, zero);
  v128.store(local + (front.strips - 1) * COLUMN, zero, 16);
  for (let i: usize = 0, rows = front.pivots + front.boundary; i < rows; i++) {
    store<f64>(local + (front.row(i) << 3), numberAt(vector, indexAt(unknowns, i)));
  }
}

function forward(front: Front, vector: usize): void {
  const local = frontScratch;
  gather(front, vector);
  for (let strip: usize = 0; strip < front.strips; strip++) {
    const y = local + strip * COLUMN;
    let a = v128.load(y);
    let b = v128.load(y, 16);
    let column = front.factorStrip(sides - 1, strip);
    for (let p: usize = 0, depth = min(strip << 2, front.pivots); p < depth; p++, column += COLUMN) {
      const known = v128.load64_splat(local + (p << 3));
      a = less(a, v128.load(column), known);
      b = less(b, v128.load(column, 16), known);
    }
    v128.store(y, a);
    v128.store(y, b, 16);
    if (strip >= front.pivotStrips) continue;
    for (let j: usize = 0; j < 3; j++) {
      for (let i = j + 1; i < 4; i++) addTo(y + (i << 3), -numberAt(column + j * COLUMN, i) * numberAt(y, j));
    }
  }
  const unknowns = front.unknowns;
  for (let i: usize = 0; i < front.pivots; i++) {
    store<f64>(vector + (indexAt(unknowns, i) << 3), numberAt(local, i) / numberAt(front.diagonal, i));
  }
  for (let i = front.pivots, rows = i + front.boundary; i < rows; i++) {
    store<f64>(vector + (indexAt(unknowns, i) << 3), numberAt(local, front.row(i)));
  }
}

/** Takes the four known values at `x`, times their strip, from the two-lane sums of the first `depth` pivots. */
function subtractStrip(sums: usize, strip: usize, x: usize, depth: usize): void {
  const a = v128.load(x);
  const b = v128.load(x, 16);
  for (strip += depth * COLUMN, sums += depth << 4; depth; depth--) {
    strip -= COLUMN;
    sums -= 16;
    v128.store(sums, less(less(v128.load(sums), v128.load(strip), a), v128.load(strip, 16), b));
  }
}

/** Reads the factor strictly from its end to its start, which the processor can prefetch. */
function backward(front: Front, vector: usize): void {
  const local = frontScratch;
  const sums = panel;
  gather(front, vector);
  for (let p: usize = 0; p < front.pivotStrips << 2; p++)
    v128.store(sums + (p << 4), v128.load64_zero(local + (p << 3)));
  for (let strip = front.strips - 1; strip >= front.pivotStrips; strip--) {
    subtractStrip(sums, front.factorStrip(0, strip), local + strip * COLUMN, front.pivots);
  }
  for (let strip = front.pivotStrips; strip--;) {
    const x = local + strip * COLUMN;
    const factor = front.factorStrip(0, strip);
    for (let j: usize = 4; j--;) {
      const lanes = sums + (((strip << 2) + j) << 4);
      let value = load<f64>(lanes) + load<f64>(lanes, 8);
      for (let i = j + 1; i < 4; i++)
        value -= numberAt(factor + strip * TILE + j * COLUMN, i) * numberAt(x, i);
      store<f64>(x + (j << 3), value);
    }
    subtractStrip(sums, factor, x, strip << 2);
  }
  for (let i: usize = 0; i < front.pivots; i++)
    store<f64>(vector + (indexAt(front.unknowns, i) << 3), numberAt(local, i));
}

/** Overwrites `vector` with (L D U)⁻¹ vector. */
export function substitute(vector: usize): void {
  for (let index: usize = 0; index < frontCount; index++) forward(frontAt(index), vector);
  for (let index = frontCount; index--;) backward(frontAt(index), vector);
}
