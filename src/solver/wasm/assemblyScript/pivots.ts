// The 4 × 4 tiles on the diagonal, where the pivots are taken.
import { addTo, COLUMN, Front, frontScratch, numberAt, sides, TILE, triangle } from "./storage";
import { clearTile } from "./tiles";

/** A pivot below this share of its scale has no correct digits left. */
const TINY: f64 = 1e-14;
const REPLACEMENT: f64 = 1e-10;

let perturbedPivots: i32 = 0;
let weakestPivot: f64 = 1;

export function resetPivotStatistics(): void {
  weakestPivot = 1;
  perturbedPivots = 0;
}

export function countPerturbedPivots(): i32 {
  return perturbedPivots;
}

/** The least share of its scale that a pivot had since the last call. */
export function takeWeakestPivot(): f64 {
  const share = weakestPivot;
  weakestPivot = 1;
  return share;
}

function guarded(pivot: f64, scale: f64): f64 {
  if (abs(pivot) < weakestPivot * scale) weakestPivot = abs(pivot) / scale;
  if (!(abs(pivot) <= TINY * scale)) return pivot;
  perturbedPivots++;
  const size = scale > 0 ? REPLACEMENT * scale : 1;
  return pivot > 0 ? size : -size;
}

function at(tile: usize, row: usize, column: usize): usize {
  return tile + column * COLUMN + (row << 3);
}

/**
 * Splits the fully updated diagonal tile of a pivot strip into D and the unit triangles of each side.
 * In `frontScratch`, the inverse of each pivot takes the place of its scale.
 */
export function factoriseDiagonalTile(front: Front, strip: usize): void {
  const first = strip << 2;
  const offset = triangle(strip) + strip * TILE;
  const upper = front.sum(0) + offset;
  const lower = front.sum(sides - 1) + offset;
  const upperFactor = front.factorStrip(0, strip) + strip * TILE;
  const lowerFactor = front.factorStrip(sides - 1, strip) + strip * TILE;
  for (let j: usize = 0; j < 4; j++) {
    const isPadding = first + j >= front.pivots;
    const pivot = isPadding ? 1 : guarded(load<f64>(at(upper, j, j)), numberAt(frontScratch, first + j));
    store<f64>(front.diagonal + ((first + j) << 3), pivot);
    const inverse = 1 / pivot;
    store<f64>(frontScratch + ((first + j) << 3), inverse);
    for (let i = j + 1; i < 4; i++) {
      const u = load<f64>(at(upper, i, j)) * inverse;
      const l = load<f64>(at(lower, i, j)) * inverse;
      store<f64>(at(upperFactor, i, j), u);
      store<f64>(at(lowerFactor, i, j), l);
      for (let c = j + 1; c <= i; c++) {
        addTo(at(upper, i, c), -u * load<f64>(at(lower, c, j)));
        if (lower !== upper) addTo(at(lower, i, c), -l * load<f64>(at(upper, c, j)));
      }
    }
  }
  clearTile(upper);
  clearTile(lower);
}
