import { cornerCount, type Mesh, type PatchGrid } from "../../mesh/mesh.ts";

/** Finds the cell around a point of a cut mesh on a uniform grid. Past the boundary, the nearest cell serves. */
export class CellFinder {
  /** After `moveTo`: the cell's `size` corners, and their shape functions at the point. */
  readonly nodes = new Int32Array(4);
  readonly shape = new Float64Array(4);
  size = 0;
  private readonly firstCell: Int32Array;

  constructor(
    private readonly mesh: Mesh,
    private readonly grid: PatchGrid,
  ) {
    this.firstCell = new Int32Array(mesh.patch[mesh.cellCount - 1] + 1);
    for (let cell = mesh.cellCount - 1; cell >= 0; cell--) this.firstCell[mesh.patch[cell]] = cell;
  }

  moveTo(x: number, y: number): void {
    const { xs, ys } = this.grid;
    const [i, j] = [intervalAt(xs, x), intervalAt(ys, y)];
    let cell = this.firstCell[(j >> 1) * (xs.length >> 1) + (i >> 1)];
    this.size = cornerCount(this.mesh, cell);
    if (this.size === 4) {
      cell += 2 * (j & 1) + (i & 1);
      const s = (x - xs[i]) / (xs[i + 1] - xs[i]);
      const t = (y - ys[j]) / (ys[j + 1] - ys[j]);
      this.shape[0] = (1 - s) * (1 - t);
      this.shape[1] = s * (1 - t);
      this.shape[2] = s * t;
      this.shape[3] = (1 - s) * t;
    } else {
      cell = this.deepestTriangle(cell, x, y);
      this.leastBarycentric(cell, x, y);
    }
    for (let k = 0; k < this.size; k++) this.nodes[k] = this.mesh.cells[4 * cell + k];
  }

  private deepestTriangle(first: number, x: number, y: number): number {
    let [best, deepest] = [first, -Infinity];
    for (let cell = first; cell < first + 8 && deepest < 0; cell++) {
      const depth = this.leastBarycentric(cell, x, y);
      if (depth > deepest) [best, deepest] = [cell, depth];
    }
    return best;
  }

  /** Leaves all three coordinates in `shape`. */
  private leastBarycentric(cell: number, x: number, y: number): number {
    const { cells, points } = this.mesh;
    const { shape } = this;
    for (let k = 0; k < 3; k++) {
      const a = 2 * cells[4 * cell + ((k + 1) % 3)];
      const b = 2 * cells[4 * cell + ((k + 2) % 3)];
      shape[k] = (points[a] - x) * (points[b + 1] - y) - (points[a + 1] - y) * (points[b] - x);
    }
    const sum = shape[0] + shape[1] + shape[2];
    for (let k = 0; k < 3; k++) shape[k] /= sum;
    return Math.min(shape[0], shape[1], shape[2]);
  }
}

function intervalAt(lines: Float64Array, at: number): number {
  const last = lines.length - 1;
  const interval = Math.floor((last * (at - lines[0])) / (lines[last] - lines[0]));
  return Math.max(0, Math.min(last - 1, interval));
}
