/** Finds the cell around a point, and the point's place in the reference cell. */
import { cornerCount, type Mesh } from "./mesh.ts";

/** How far outside its reference cell a point may be found, to allow for rounding. */
export const TOLERANCE = 1e-9;
/** A curved side may leave the bounds of its cell's corners by this share of their longer side. */
const BULGE = 0.35;
const CELLS_PER_BUCKET = 9;

/** The bounds of each cell as xMin, xMax, yMin, yMax. */
function cellBounds({ points, cells, cellCount }: Mesh, curved?: Uint8Array): Float64Array {
  const bounds = new Float64Array(4 * cellCount);
  for (let at = 0; at < bounds.length; at += 4) {
    for (let axis = 0; axis < 2; axis++) {
      let min = Infinity;
      let max = -Infinity;
      for (let k = at; k < at + 4 && cells[k] >= 0; k++) {
        min = Math.min(min, points[2 * cells[k] + axis]);
        max = Math.max(max, points[2 * cells[k] + axis]);
      }
      bounds[at + 2 * axis] = min - TOLERANCE * (max - min);
      bounds[at + 2 * axis + 1] = max + TOLERANCE * (max - min);
    }
    if (!curved?.[at / 4]) continue;
    const margin = BULGE * Math.max(bounds[at + 1] - bounds[at], bounds[at + 3] - bounds[at + 2]);
    for (let k = 0; k < 4; k++) bounds[at + k] += k % 2 ? margin : -margin;
  }
  return bounds;
}

/** Lines across one axis with about equally many cells between them, so that buckets are small where cells are. */
function dividingLines(bounds: Float64Array, axis: number, slots: number): Float64Array {
  const cellCount = bounds.length / 4;
  const centres = Float64Array.from({ length: 8 * slots }, (_, k) => {
    // Steps of the golden ratio do not fall in with the rows of a grid.
    const at = 4 * Math.floor(((k * 0.618033988749895) % 1) * cellCount) + 2 * axis;
    return (bounds[at] + bounds[at + 1]) / 2;
  }).sort();
  return Float64Array.from(new Set(centres.filter((_, k) => k > 0 && k % 8 === 0)));
}

/** How many of the ascending lines lie at or below a value. */
function slotOf(lines: Float64Array, value: number): number {
  let low = 0;
  let high = lines.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (lines[middle] <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Whether reference coordinates lie in the unit triangle or square. */
export const isInside = (corners: number, xi: number, eta: number): boolean =>
  Math.min(xi, eta, 1 - (corners === 3 ? xi + eta : Math.max(xi, eta))) >= -2 * TOLERANCE;

export class Locator {
  /** The reference coordinates that `holds` found last. */
  xi = 0;
  eta = 0;
  private readonly bounds: Float64Array;
  private readonly xs: Float64Array;
  private readonly ys: Float64Array;
  /** Row by row, each with the cells whose bounds meet it. */
  private readonly buckets: number[][];

  /** `curved` marks the cells that may reach past their straight sides. */
  constructor(
    private readonly mesh: Mesh,
    curved?: Uint8Array,
  ) {
    const bounds = (this.bounds = cellBounds(mesh, curved));
    const slots = Math.ceil(Math.sqrt(mesh.cellCount / CELLS_PER_BUCKET));
    const xs = (this.xs = dividingLines(bounds, 0, slots));
    const ys = (this.ys = dividingLines(bounds, 1, slots));
    this.buckets = Array.from({ length: (xs.length + 1) * (ys.length + 1) }, () => []);
    for (let at = 0; at < bounds.length; at += 4) {
      const left = slotOf(xs, bounds[at]);
      const right = slotOf(xs, bounds[at + 1]);
      const top = slotOf(ys, bounds[at + 3]);
      for (let j = slotOf(ys, bounds[at + 2]); j <= top; j++)
        for (let i = left; i <= right; i++) this.buckets[j * (xs.length + 1) + i].push(at / 4);
    }
  }

  /** The cell that holds a point, a fluid one if there is a choice, or −1. Curved cells need a test of their own. */
  find(x: number, y: number, holds?: (cell: number) => boolean): number {
    const { bounds, xs, ys } = this;
    let found = -1;
    for (const cell of this.buckets[slotOf(ys, y) * (xs.length + 1) + slotOf(xs, x)]) {
      const at = 4 * cell;
      if (x < bounds[at] || x > bounds[at + 1] || y < bounds[at + 2] || y > bounds[at + 3]) continue;
      if (!(holds ? holds(cell) : this.holds(cell, x, y))) continue;
      found = cell;
      if (this.mesh.fluid[cell]) break;
    }
    return found;
  }

  /**
   * Inverts the map of a cell with straight sides, p₀ + ξa + ηb + ξηc, for a point inside or outside it. All is
   * relative to the first corner, which keeps a sliver's digits.
   */
  holds(cell: number, x: number, y: number): boolean {
    const { points, cells } = this.mesh;
    const corners = cornerCount(this.mesh, cell);
    const first = 2 * cells[4 * cell];
    const second = 2 * cells[4 * cell + 1];
    const third = 2 * cells[4 * cell + 2];
    const last = 2 * cells[4 * cell + corners - 1];
    const ax = points[second] - points[first];
    const ay = points[second + 1] - points[first + 1];
    const bx = points[last] - points[first];
    const by = points[last + 1] - points[first + 1];
    const cx = corners === 3 ? 0 : points[third] - points[last] - ax;
    const cy = corners === 3 ? 0 : points[third + 1] - points[last + 1] - ay;
    let xi = 0.5;
    let eta = 0.5;
    for (let step = 0; step < 20; step++) {
      const missX = x - points[first] - xi * ax - eta * (bx + xi * cx);
      const missY = y - points[first + 1] - xi * ay - eta * (by + xi * cy);
      const determinant = (ax + eta * cx) * (by + xi * cy) - (bx + xi * cx) * (ay + eta * cy);
      const dXi = ((by + xi * cy) * missX - (bx + xi * cx) * missY) / determinant;
      const dEta = ((ax + eta * cx) * missY - (ay + eta * cy) * missX) / determinant;
      this.xi = xi += dXi;
      this.eta = eta += dEta;
      // One step of Newton's method solves an affine map.
      if ((cx === 0 && cy === 0) || Math.abs(dXi) + Math.abs(dEta) < TOLERANCE)
        return isInside(corners, xi, eta);
    }
    return false;
  }
}
