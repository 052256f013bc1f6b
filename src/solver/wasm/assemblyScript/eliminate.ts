// Left-looking elimination of a front. Each tile is visited once: it gets all its updates, and then goes
// into the factor (pivot columns) or straight into the parent front (the Schur complement).
import { findRowsInParent, parentOffsets } from "./assemble";
import { factoriseDiagonalTile } from "./pivots";
import { COLUMN, Front, frontAt, frontScratch, panel, PANEL_COLUMN, sides, TILE, triangle } from "./storage";
import { clearTile, extendAdd, scaleStrip, solveTile, subtractProduct } from "./tiles";

/** The panel keeps D times the other side's strips, for the tile columns that are being worked on. */
function panelStrip(front: Front, side: usize, index: usize): usize {
  return panel + (index * sides + side) * front.pivots * PANEL_COLUMN;
}

function fillPanel(front: Front, strip: usize, first: usize): void {
  const depth = min(strip << 2, front.pivots);
  for (let side: usize = 0; side < sides; side++) {
    const source = front.factorStrip(sides - 1 - side, strip);
    scaleStrip(panelStrip(front, side, strip - first), source, front.diagonal, depth);
  }
}

function finishFactorTiles(front: Front, side: usize, strip: usize, first: usize, end: usize): void {
  const sum = front.sum(side) + triangle(strip);
  const factor = front.factorStrip(side, strip);
  const other = front.factorStrip(sides - 1 - side, 0);
  const step = sides * front.pivots * PANEL_COLUMN;
  for (let j = first, right = panelStrip(front, side, 0); j < end; j++, right += step) {
    const tile = sum + j * TILE;
    const unit = other + triangle(j + 1) - TILE;
    subtractProduct(tile, factor, right, j << 2);
    solveTile(factor + j * TILE, tile, unit, frontScratch + j * COLUMN, front.pivots - (j << 2));
    clearTile(tile);
  }
}

function finishPivotColumns(front: Front, first: usize, end: usize): void {
  for (let strip = first, strips = front.strips; strip < strips; strip++) {
    for (let side: usize = 0; side < sides; side++)
      finishFactorTiles(front, side, strip, first, min(strip, end));
    if (strip >= end) continue;
    fillPanel(front, strip, first);
    for (let side: usize = 0; side < sides; side++) {
      const tile = front.sum(side) + triangle(strip + 1) - TILE;
      subtractProduct(
        tile,
        front.factorStrip(side, strip),
        panelStrip(front, side, strip - first),
        strip << 2,
      );
    }
    factoriseDiagonalTile(front, strip);
  }
}

/** A kept Schur complement is a triangle of its own. */
function keptTile(front: Front, kept: usize, strip: usize, column: usize): usize {
  return kept + triangle(strip - front.pivotStrips) + (column - front.pivotStrips) * TILE;
}

function finishBoundaryColumns(front: Front, side: usize, first: usize, end: usize, keepAt: usize): void {
  const depth = front.pivots;
  const sum = front.sum(side) + first * TILE;
  const parent = front.parent.sum(side);
  const offsets = parentOffsets(front) - front.pivotStrips * COLUMN;
  const firstRight = panelStrip(front, side, 0);
  const step = sides * depth * PANEL_COLUMN;
  let left = front.factorStrip(side, first);
  for (let strip = first, strips = front.strips; strip < strips; strip++, left += depth * COLUMN) {
    let tile = sum + triangle(strip);
    for (let j = first, right = firstRight; j < min(strip + 1, end); j++, right += step, tile += TILE) {
      subtractProduct(tile, left, right, depth);
      if (keepAt) memory.copy(keptTile(front, keepAt, strip, j), tile, TILE);
      extendAdd(parent, tile, offsets + strip * COLUMN, offsets + j * COLUMN);
      clearTile(tile);
    }
  }
}

/**
 * Finishes the tile columns `first` … `end` − 1, which are all pivot columns or all boundary columns.
 * Unless `keepAt` is 0, the Schur complement of a symmetric front is also stored there.
 */
export function eliminatePanel(index: usize, first: usize, end: usize, keepAt: usize): void {
  const front = frontAt(index);
  if (first < front.pivotStrips) return finishPivotColumns(front, first, end);
  for (let strip = first; strip < end; strip++) fillPanel(front, strip, first);
  for (let side: usize = 0; side < sides; side++) finishBoundaryColumns(front, side, first, end, keepAt);
}

/** Adds a Schur complement that was kept to the parent front. */
export function replayFront(index: usize, kept: usize): void {
  const front = frontAt(index);
  findRowsInParent(front);
  const offsets = parentOffsets(front);
  for (let strip: usize = 0; strip < front.strips - front.pivotStrips; strip++) {
    const parent = front.parent.sum(0);
    for (let j: usize = 0; j <= strip; j++, kept += TILE)
      extendAdd(parent, kept, offsets + strip * COLUMN, offsets + j * COLUMN);
  }
}
