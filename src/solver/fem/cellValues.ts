import { cornerCount } from "../mesh/mesh.ts";
import { CongruenceCache } from "./congruenceCache.ts";
import { lagrangeElement } from "./element.ts";
import { MappedPoints, type Table, tabulate } from "./mapping.ts";
import { cellRule } from "./quadrature.ts";
import { congruenceOf, type Space } from "./space.ts";

const tables = new Map<string, Table>();

function cellTable(corners: 3 | 4, degree: number, points: number): Table {
  const key = `${corners} ${degree} ${points}`;
  const table = tables.get(key) ?? tabulate(lagrangeElement(corners, degree), cellRule(corners, points));
  tables.set(key, table);
  return table;
}

/**
 * Shape functions at the quadrature points of one cell at a time. Function i at point q is entry q·size + i
 * of `shape`, `gradX` and `gradY`. `moveTo` replaces these arrays, so read them after it.
 */
export class CellValues {
  /** The cell's nodes: the first `size` entries. */
  readonly nodes: Int32Array;
  size = 0;
  pointCount = 0;
  shape: Float64Array;
  gradX: Float64Array;
  gradY: Float64Array;
  /** Per point: the area that it stands for. */
  weight: Float64Array;
  private mapped: MappedPoints;
  private originX = 0.5;
  private originY = 0.5;
  private readonly scratch: MappedPoints[];
  private readonly congruent = new CongruenceCache<MappedPoints>();

  /** `points` Gauss points per direction integrate polynomials of degree 2·points − 1 exactly. */
  constructor(
    readonly space: Space,
    points = space.degree + 2,
  ) {
    this.nodes = new Int32Array(space.stride);
    this.scratch = ([3, 4] as const).map(
      (corners) => new MappedPoints(cellTable(corners, space.degree, points)),
    );
    this.mapped = this.scratch[0];
    this.shape = this.gradX = this.gradY = this.weight = this.mapped.weight;
  }

  moveTo(cell: number): void {
    const { space } = this;
    const key = congruenceOf(space, cell);
    const mapped = this.congruent.get(key) ?? this.map(cell, key);
    if (mapped !== this.mapped || this.size === 0) {
      this.mapped = mapped;
      this.size = mapped.table.size;
      this.pointCount = mapped.weight.length;
      this.shape = mapped.table.value;
      this.gradX = mapped.gradX;
      this.gradY = mapped.gradY;
      this.weight = mapped.weight;
    }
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

  private map(cell: number, key: number): MappedPoints {
    const scratch = this.scratch[cornerCount(this.space.mesh, cell) - 3];
    const target = this.congruent.hasRoomFor(key)
      ? this.congruent.set(key, new MappedPoints(scratch.table))
      : scratch;
    return target.mapTo(this.space, cell);
  }
}
