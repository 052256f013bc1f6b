// Left-looking elimination of a front. Each tile is visited once: it gets all its updates, and then goes
// into the factor (pivot columns) or straight into the parent front (the Schur complement).
import { parentOffsets } from "./assemble";
import { factoriseDiagonalTile } from "./pivots";
import { COLUMN, Front, frontAt, panel, sides, TILE, triangle } from "./storage";
import { clearTile, extendAdd, scaleStrip, solveTile, subtractProduct } from "./tiles";

/** The panel keeps D times the other side's strips, for the tile columns that are being worked on. */
function panelStrip(front: Front, side: usize, index: usize): usize {
  return panel + (index * sides + side) * front.pivots * COLUMN;
}

function fillPanel(front: Front, strip: usize, first: usize): void {
  const depth = min(strip << 2, front.pivots);
  for (let side: usize = 0; side < sides; side++) {
    scaleStrip(
      panelStrip(front, side, strip - first),
      front.factorStrip(sides - 1 - side, strip),
      front.diagonal,
      depth,
    );
  }
}

function finishFactorTiles(front: Front, side: usize, strip: usize, first: usize, end: usize): void {
  const sum = front.sum(side) + triangle(strip);
  const factor = front.factorStrip(side, strip);
  const other = front.factorStrip(sides - 1 - side, 0);
  for (let j = first; j < end; j++) {
    const tile = sum + j * TILE;
    subtractProduct(tile, factor, panelStrip(front, side, j - first), j << 2);
    solveTile(
      factor + j * TILE,
      tile,
      other + triangle(j) + j * TILE,
      front.diagonal + j * COLUMN,
      front.pivots - (j << 2),
    );
    clearTile(tile);
  }
}

function finishDiagonalTile(front: Front, strip: usize, first: usize): void {
  for (let side: usize = 0; side < sides; side++) {
    const tile = front.sum(side) + triangle(strip) + strip * TILE;
    subtractProduct(tile, front.factorStrip(side, strip), panelStrip(front, side, strip - first), strip << 2);
  }
  factoriseDiagonalTile(front, strip);
}

function finishSchurTiles(front: Front, side: usize, strip: usize, first: usize, end: usize): void {
  const sum = front.sum(side) + triangle(strip);
  const factor = front.factorStrip(side, strip);
  const parent = front.parent.sum(side);
  const offsets = parentOffsets(front) - front.pivotStrips * COLUMN;
  for (let j = first; j < end; j++) {
    const tile = sum + j * TILE;
    subtractProduct(tile, factor, panelStrip(front, side, j - first), front.pivots);
    extendAdd(parent, tile, offsets + strip * COLUMN, offsets + j * COLUMN);
    clearTile(tile);
  }
}

/** Finishes the tile columns `first` … `end` − 1, which are all pivot columns or all boundary columns. */
export function eliminatePanel(index: usize, first: usize, end: usize): void {
  const front = frontAt(index);
  for (let strip = first; strip < front.strips; strip++) {
    if (first < front.pivotStrips) {
      for (let side: usize = 0; side < sides; side++)
        finishFactorTiles(front, side, strip, first, min(strip, end));
      if (strip >= end) continue;
      fillPanel(front, strip, first);
      finishDiagonalTile(front, strip, first);
    } else {
      if (strip < end) fillPanel(front, strip, first);
      for (let side: usize = 0; side < sides; side++)
        finishSchurTiles(front, side, strip, first, min(strip + 1, end));
    }
  }
}
