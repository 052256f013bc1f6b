// Dense kernels on 4 × 4 tiles. A column of a tile is two vectors: a (rows 0 and 1) and b (rows 2 and 3).
import { addTo, COLUMN, PANEL_COLUMN } from "./storage";

/** sum − x · y */
export function less(sum: v128, x: v128, y: v128): v128 {
  return f64x2.sub(sum, f64x2.mul(x, y));
}

export function clearTile(tile: usize): void {
  const zero = f64x2.splat(0);
  v128.store(tile, zero, 0);
  v128.store(tile, zero, 16);
  v128.store(tile, zero, 32);
  v128.store(tile, zero, 48);
  v128.store(tile, zero, 64);
  v128.store(tile, zero, 80);
  v128.store(tile, zero, 96);
  v128.store(tile, zero, 112);
}

/** tile −= left · rightᵀ for a factor strip and a panel strip. Nearly all the arithmetic happens here. */
export function subtractProduct(tile: usize, left: usize, right: usize, depth: usize): void {
  let a0 = v128.load(tile, 0);
  let b0 = v128.load(tile, 16);
  let a1 = v128.load(tile, 32);
  let b1 = v128.load(tile, 48);
  let a2 = v128.load(tile, 64);
  let b2 = v128.load(tile, 80);
  let a3 = v128.load(tile, 96);
  let b3 = v128.load(tile, 112);
  for (; depth; depth -= 2, left += 2 * COLUMN, right += 2 * PANEL_COLUMN) {
    let a = v128.load(left, 0);
    let b = v128.load(left, 16);
    let weight = v128.load(right, 0);
    a0 = less(a0, a, weight);
    b0 = less(b0, b, weight);
    weight = v128.load(right, 16);
    a1 = less(a1, a, weight);
    b1 = less(b1, b, weight);
    weight = v128.load(right, 32);
    a2 = less(a2, a, weight);
    b2 = less(b2, b, weight);
    weight = v128.load(right, 48);
    a3 = less(a3, a, weight);
    b3 = less(b3, b, weight);
    // The exit also keeps V8 from moving all loads to the top, which would spill registers.
    if (depth === 1) break;
    a = v128.load(left, 32);
    b = v128.load(left, 48);
    weight = v128.load(right, 64);
    a0 = less(a0, a, weight);
    b0 = less(b0, b, weight);
    weight = v128.load(right, 80);
    a1 = less(a1, a, weight);
    b1 = less(b1, b, weight);
    weight = v128.load(right, 96);
    a2 = less(a2, a, weight);
    b2 = less(b2, b, weight);
    weight = v128.load(right, 112);
    a3 = less(a3, a, weight);
    b3 = less(b3, b, weight);
  }
  v128.store(tile, a0, 0);
  v128.store(tile, b0, 16);
  v128.store(tile, a1, 32);
  v128.store(tile, b1, 48);
  v128.store(tile, a2, 64);
  v128.store(tile, b2, 80);
  v128.store(tile, a3, 96);
  v128.store(tile, b3, 112);
}

/** target = strip · D for the first `depth` columns, as a panel strip. */
export function scaleStrip(target: usize, strip: usize, diagonal: usize, depth: usize): void {
  for (; depth; depth--, target += PANEL_COLUMN, strip += COLUMN, diagonal += 8) {
    const pivot = v128.load64_splat(diagonal);
    v128.store(target, f64x2.mul(v128.load64_splat(strip, 0), pivot), 0);
    v128.store(target, f64x2.mul(v128.load64_splat(strip, 8), pivot), 16);
    v128.store(target, f64x2.mul(v128.load64_splat(strip, 16), pivot), 32);
    v128.store(target, f64x2.mul(v128.load64_splat(strip, 24), pivot), 48);
  }
}

/** Solves target · D · unitᵀ = tile for the first `width` columns, given a unit lower triangle and D⁻¹. */
export function solveTile(target: usize, tile: usize, unit: usize, inverses: usize, width: usize): void {
  inline.always(solveTwoRows(target, tile, unit, inverses, width));
  inline.always(solveTwoRows(target + 16, tile + 16, unit, inverses, width));
}

function solveTwoRows(target: usize, rows: usize, unit: usize, inverses: usize, width: usize): void {
  const y0 = v128.load(rows, 0);
  const y1 = less(v128.load(rows, 32), y0, v128.load64_splat(unit, 8));
  let y2 = less(v128.load(rows, 64), y0, v128.load64_splat(unit, 16));
  let y3 = less(v128.load(rows, 96), y0, v128.load64_splat(unit, 24));
  y2 = less(y2, y1, v128.load64_splat(unit, 48));
  y3 = less(y3, y1, v128.load64_splat(unit, 56));
  y3 = less(y3, y2, v128.load64_splat(unit, 88));
  v128.store(target, f64x2.mul(y0, v128.load64_splat(inverses, 0)), 0);
  if (width > 1) v128.store(target, f64x2.mul(y1, v128.load64_splat(inverses, 8)), 32);
  if (width > 2) v128.store(target, f64x2.mul(y2, v128.load64_splat(inverses, 16)), 64);
  if (width > 3) v128.store(target, f64x2.mul(y3, v128.load64_splat(inverses, 24)), 96);
}

/** Adds a tile to the parent front. `rows` and `columns` point into the table of `parentOffsets`. */
export function extendAdd(parent: usize, tile: usize, rows: usize, columns: usize): void {
  const row0 = parent + load<u32>(rows, 0);
  const row1 = parent + load<u32>(rows, 8);
  const row2 = parent + load<u32>(rows, 16);
  const row3 = parent + load<u32>(rows, 24);
  const onDiagonal = rows === columns;
  let column = load<u32>(columns, 4);
  addTo(row0 + column, load<f64>(tile, 0));
  addTo(row1 + column, load<f64>(tile, 8));
  addTo(row2 + column, load<f64>(tile, 16));
  addTo(row3 + column, load<f64>(tile, 24));
  column = load<u32>(columns, 12);
  if (!onDiagonal) addTo(row0 + column, load<f64>(tile, 32));
  addTo(row1 + column, load<f64>(tile, 40));
  addTo(row2 + column, load<f64>(tile, 48));
  addTo(row3 + column, load<f64>(tile, 56));
  column = load<u32>(columns, 20);
  if (!onDiagonal) addTo(row0 + column, load<f64>(tile, 64));
  if (!onDiagonal) addTo(row1 + column, load<f64>(tile, 72));
  addTo(row2 + column, load<f64>(tile, 80));
  addTo(row3 + column, load<f64>(tile, 88));
  column = load<u32>(columns, 28);
  if (!onDiagonal) addTo(row0 + column, load<f64>(tile, 96));
  if (!onDiagonal) addTo(row1 + column, load<f64>(tile, 104));
  if (!onDiagonal) addTo(row2 + column, load<f64>(tile, 112));
  addTo(row3 + column, load<f64>(tile, 120));
}
