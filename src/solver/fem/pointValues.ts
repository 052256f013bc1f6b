import type { MappedPoints } from "./mapping.ts";
import type { Space } from "./space.ts";

const NONE = new Float64Array();

/**
 * A space's shape functions at the quadrature points of one cell or side at a time. Function i at point q is entry
 * q·size + i of `shape`, `gradX` and `gradY`. `moveTo` replaces these arrays, so read them after it.
 */
export abstract class PointValues {
  /** The cell's nodes: the first `size` entries. */
  readonly nodes: Int32Array;
  cell = -1;
  size = 0;
  pointCount = 0;
  shape: Float64Array = NONE;
  gradX: Float64Array = NONE;
  gradY: Float64Array = NONE;
  /** Per point: the area or the length that it stands for. */
  weight: Float64Array = NONE;
  /** Per point of a side: the outward normal. */
  normalX: Float64Array = NONE;
  normalY: Float64Array = NONE;
  private originX = 0.5;
  private originY = 0.5;

  constructor(
    readonly space: Space,
    private mapped: MappedPoints,
  ) {
    this.nodes = new Int32Array(space.stride);
  }

  abstract moveTo(site: number): void;

  protected take(cell: number, mapped: MappedPoints, weight: Float64Array): void {
    const { space } = this;
    if (mapped !== this.mapped || this.size === 0) {
      this.mapped = mapped;
      this.size = mapped.table.size;
      this.pointCount = weight.length;
      this.shape = mapped.table.value;
      this.gradX = mapped.gradX;
      this.gradY = mapped.gradY;
      this.weight = weight;
    }
    this.cell = cell;
    for (let i = 0; i < this.size; i++) this.nodes[i] = space.cellNodes[cell * space.stride + i];
    this.originX = space.nodes[2 * this.nodes[0]];
    this.originY = space.nodes[2 * this.nodes[0] + 1];
  }

  x(q: number): number {
    return this.originX + this.mapped.offsetX[q];
  }

  y(q: number): number {
    return this.originY + this.mapped.offsetY[q];
  }

  /**
   * Evaluates a function with `components` values per node at point q. `out` gets the values, then ∂x and
   * ∂y of each in turn: the layout of an ExactSolution.
   */
  evaluate(values: Float64Array, components: number, q: number, out: Float64Array): void {
    const { nodes, size, shape, gradX, gradY } = this;
    for (let c = 0; c < components; c++) {
      // Differences to the first node keep gradients on slivers accurate.
      const base = values[nodes[0] * components + c];
      let value = base;
      let dx = 0;
      let dy = 0;
      for (let i = 1, at = q * size + 1; i < size; i++, at++) {
        const difference = values[nodes[i] * components + c] - base;
        value += difference * shape[at];
        dx += difference * gradX[at];
        dy += difference * gradY[at];
      }
      out[c] = value;
      out[components + 2 * c] = dx;
      out[components + 2 * c + 1] = dy;
    }
  }
}
