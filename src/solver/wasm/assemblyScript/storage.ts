// Where everything lives in memory. All positions are byte addresses.
//
// A front and its factor are lower triangles cut into strips of four rows. A strip stores column after
// column, so four columns make a contiguous 4 × 4 tile and a dot product of rows streams through memory.
// The pivot rows come first, padded with zero rows to whole strips; then the boundary rows, padded likewise.
//
// A = L D U is held as two such triangles, the "sides": 0 is Uᵀ and 1 is L. If A is symmetric, side 0 is both.

export const COLUMN: usize = 32;
export const TILE: usize = 128;
/** A strip in the panel holds every entry twice, ready to multiply a vector. */
export const PANEL_COLUMN: usize = 64;

export let nodeCount: usize;
export let blockSize: usize;
export let frontCount: usize;
export let sides: usize;
export let rowStart: usize;
export let columns: usize;
export let mirrorSlots: usize;
export let values: usize;
let fronts: usize;
let frontRows: usize;
let factors: usize;
let stack: usize;
export let rowOffsets: usize;
export let inverseDiagonal: usize;
export let frontScratch: usize;
export let panel: usize;

/** The regions are described in linalg/memoryPlan.ts. */
export function bind(header: usize): void {
  nodeCount = indexAt(header, 0);
  blockSize = indexAt(header, 1);
  frontCount = indexAt(header, 2);
  sides = indexAt(header, 3);
  rowStart = indexAt(header, 4);
  columns = indexAt(header, 5);
  mirrorSlots = indexAt(header, 6);
  values = indexAt(header, 7);
  fronts = indexAt(header, 8);
  frontRows = indexAt(header, 9);
  factors = indexAt(header, 10);
  stack = indexAt(header, 11);
  rowOffsets = indexAt(header, 12);
  inverseDiagonal = indexAt(header, 13);
  frontScratch = indexAt(header, 14);
  panel = indexAt(header, 15);
}

export function indexAt(array: usize, i: usize): usize {
  return load<u32>(array + (i << 2));
}

export function numberAt(array: usize, i: usize): f64 {
  return load<f64>(array + (i << 3));
}

export function addTo(address: usize, value: f64): void {
  store<f64>(address, load<f64>(address) + value);
}

export function diagonalSlot(node: usize): usize {
  let slot = indexAt(rowStart, node);
  while (indexAt(columns, slot) < node) slot++;
  return slot;
}

export function stripsFor(rows: usize): usize {
  return (rows + 3) >> 2;
}

/** The bytes of a triangle of so many strips, which is also where the next strip starts. */
export function triangle(strips: usize): usize {
  return strips * (strips + 1) * (TILE / 2);
}

/** Entry (row, column) of a triangle is at rowOffset(row) + column · COLUMN. */
export function rowOffset(row: usize): usize {
  return triangle(row >> 2) + ((row & 3) << 3);
}

/** A view of one record of the table that linalg/memoryPlan.ts writes. */
@unmanaged
export class Front {
  pivots!: usize;
  boundary!: usize;
  private firstRow!: usize;
  private parentIndex!: usize;
  private factorStart!: usize;
  private factorBytes!: usize;
  private stackStart!: usize;

  get pivotStrips(): usize {
    return stripsFor(this.pivots);
  }

  get strips(): usize {
    return stripsFor(this.pivots) + stripsFor(this.boundary);
  }

  get parent(): Front {
    return frontAt(this.parentIndex);
  }

  /** The unknown of each pivot row, and after these of each boundary row. */
  get unknowns(): usize {
    return frontRows + (this.firstRow << 2);
  }

  /** The padded row of the i-th of the `unknowns`. */
  row(i: usize): usize {
    return i + select<usize>(0, -this.pivots & 3, i < this.pivots);
  }

  /** The triangle in which the front is summed. It is all zero before and after its use. */
  sum(side: usize): usize {
    return stack + this.stackStart + side * triangle(this.strips);
  }

  get diagonal(): usize {
    return factors + this.factorStart;
  }

  /** A pivot strip of the factor ends with its diagonal tile; a boundary strip has `pivots` columns. */
  factorStrip(side: usize, strip: usize): usize {
    const above = min(strip, this.pivotStrips);
    const start = this.diagonal + this.pivotStrips * COLUMN + side * this.factorBytes;
    return start + triangle(above) + (strip - above) * this.pivots * COLUMN;
  }
}

export function frontAt(index: usize): Front {
  return changetype<Front>(fronts + index * offsetof<Front>());
}
