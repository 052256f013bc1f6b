/** Up to 16 cells or sides that share a reference element and a rule, with their geometry and bases in lanes. */
import { LANES, Lanes, ZEROS } from "./lanes.ts";
import { lowerTable, type Table } from "./mapping.ts";
import type { NumberedField } from "./numbering.ts";
import type { Space } from "./space.ts";

/** The basis of one field. */
export interface LaneBasis {
  size: number;
  /** The rows of its values, ∂x and ∂y. Function i at point q is q·size + i rows further. */
  tables: [number, number, number];
  /** The host node of function i in lane l is entry LANES·i + l. */
  nodes: Int32Array;
  /** The rows of ∂ξ, followed by those of ∂η. */
  reference: number;
  hasGradient: boolean;
  field?: NumberedField;
}

export class CellBatch {
  readonly lanes = new Lanes();
  readonly pointCount: number;
  /** How many lanes are in use, and the cell in each. The others hold numbers that nobody reads. */
  count = 0;
  readonly cells = new Int32Array(LANES);
  /** The row of each point's area. */
  readonly weights: number;
  /** The space's own basis, which also gives the cells their shape. */
  readonly basis: LaneBasis;
  private readonly bases: LaneBasis[] = [];
  private readonly rule: number;
  private readonly jacobian: number;
  /** One function's nodal values: the first, and then the differences to it, which keep slivers accurate. */
  private readonly nodal: number;
  private places?: number;

  constructor(
    private readonly space: Space,
    private readonly table: Table,
  ) {
    const { lanes } = this;
    this.pointCount = table.rule.weights.length;
    this.rule = lanes.spread(table.rule.weights);
    this.weights = lanes.reserve(this.pointCount);
    this.jacobian = lanes.reserve(4 * this.pointCount);
    this.nodal = lanes.reserve(table.size);
    this.basis = this.addBasis(table);
  }

  basisOf(field: NumberedField): LaneBasis {
    if (!field.hosts) return this.basis;
    return (
      this.bases.find((basis) => basis.field === field) ??
      this.addBasis(lowerTable(this.table, field.space.degree), field)
    );
  }

  /** The rows of x at each point, followed by those of y. Ask before `load`. */
  placeRows(): number {
    return (this.places ??= this.lanes.reserve(2 * this.pointCount));
  }

  /** Maps the reference element to the cells. */
  load(): void {
    const { space, pointCount, jacobian, nodal, basis, places } = this;
    const { contract, invertJacobians } = this.lanes.kernels;
    const { size, reference } = basis;
    for (const each of this.bases) this.findNodes(each);
    for (let axis = 0; axis < 2; axis++) {
      this.gather(basis, space.nodes, 2, axis);
      const out = jacobian + 2 * axis * pointCount;
      contract(out, ZEROS, 0, reference + 1, size, 1, nodal + 1, 0, 0, 1, 2 * pointCount, 1, size - 1);
      if (places !== undefined) this.interpolate(basis, 0, places + axis * pointCount);
    }
    invertJacobians(jacobian, this.rule, this.weights, pointCount);
    for (const { size, tables, reference, hasGradient } of this.bases) {
      for (let axis = 0; hasGradient && axis < 2; axis++) {
        const inverse = jacobian + 2 * axis * pointCount;
        contract(
          tables[1 + axis],
          ZEROS,
          0,
          inverse,
          1,
          pointCount,
          reference,
          size,
          1,
          size * pointCount,
          pointCount,
          size,
          2,
        );
      }
    }
  }

  /** Takes the function with values[stride·node + entry], for `interpolate`. */
  gather({ nodes, size }: LaneBasis, values: Float64Array, stride: number, entry: number): void {
    const { numbers } = this.lanes;
    const first = LANES * this.nodal;
    for (let lane = 0; lane < this.count; lane++) {
      const base = (numbers[first + lane] = values[stride * nodes[lane] + entry]);
      for (let at = lane + LANES; at < LANES * size; at += LANES)
        numbers[first + at] = values[stride * nodes[at] + entry] - base;
    }
  }

  /** Writes the gathered function's value (0), ∂x (1) or ∂y (2) at each point. */
  interpolate({ tables, size }: LaneBasis, derivative: number, out: number): void {
    const start = derivative === 0 ? this.nodal : ZEROS;
    this.lanes.kernels.contract(
      out,
      start,
      0,
      tables[derivative] + 1,
      size,
      1,
      this.nodal + 1,
      0,
      0,
      1,
      this.pointCount,
      1,
      size - 1,
    );
  }

  private addBasis({ size, value, dXi, dEta }: Table, field?: NumberedField): LaneBasis {
    const { lanes } = this;
    const reference = lanes.spread(dXi);
    lanes.spread(dEta);
    const tables: LaneBasis["tables"] = [
      lanes.spread(value),
      lanes.reserve(value.length),
      lanes.reserve(value.length),
    ];
    const basis = { size, tables, nodes: new Int32Array(LANES * size), reference, hasGradient: false, field };
    this.bases.push(basis);
    return basis;
  }

  private findNodes({ nodes, size, field }: LaneBasis): void {
    const { cellNodes, stride } = field?.space ?? this.space;
    const hosts = field?.hosts;
    for (let lane = 0; lane < this.count; lane++) {
      for (let at = lane, from = this.cells[lane] * stride; at < LANES * size; at += LANES, from++)
        nodes[at] = hosts ? hosts[cellNodes[from]] : cellNodes[from];
    }
  }
}
