import { lagrangeElement } from "./element.ts";
import { type Table, tabulate } from "./mapping.ts";
import type { NumberedField } from "./numbering.ts";
import type { Basis, PointValues } from "./pointValues.ts";

/** The basis of one field at the points of a cell or side. Its nodes are the hosts of the field's own. */
export class FieldBasis implements Basis {
  readonly nodes: Int32Array;
  /** Where each function's host stands among the cell's nodes. */
  readonly places: Int32Array;
  size = 0;
  shape: Float64Array;
  gradX: Float64Array;
  gradY: Float64Array;
  private readonly tables = new Map<Table, Table>();

  constructor(
    readonly field: NumberedField,
    private readonly points: PointValues,
  ) {
    const { stride } = field.space;
    this.nodes = field.hosts ? new Int32Array(stride) : points.nodes;
    this.places = Int32Array.from({ length: stride }, (_, i) => i);
    const length = field.hosts ? points.mostPoints * stride : 0;
    this.shape = this.gradX = new Float64Array(length);
    this.gradY = new Float64Array(length);
  }

  /** Call it after the points have moved. */
  follow(): void {
    const { points, field } = this;
    if (field.hosts) return this.mapLowerElement(field.hosts);
    this.size = points.size;
    this.shape = points.shape;
    this.gradX = points.gradX;
    this.gradY = points.gradY;
  }

  private mapLowerElement(hosts: Int32Array): void {
    const { mapped, cell, nodes, pointCount } = this.points;
    const { degree, cellNodes, stride } = this.field.space;
    let table = this.tables.get(mapped.table);
    if (!table) {
      table = tabulate(lagrangeElement(mapped.table.element.corners, degree), mapped.table.rule);
      this.tables.set(mapped.table, table);
    }
    const { size, dXi, dEta } = table;
    this.size = size;
    this.shape = table.value;
    for (let i = 0; i < size; i++) {
      const host = (this.nodes[i] = hosts[cellNodes[cell * stride + i]]);
      let place = 0;
      while (nodes[place] !== host) place++;
      this.places[i] = place;
    }
    const { jacobian: J } = mapped;
    for (let q = 0, k = 0; q < pointCount; q++, k += 4) {
      const inverse = 1 / (J[k] * J[k + 3] - J[k + 1] * J[k + 2]);
      for (let at = q * size; at < (q + 1) * size; at++) {
        this.gradX[at] = (J[k + 3] * dXi[at] - J[k + 2] * dEta[at]) * inverse;
        this.gradY[at] = (J[k] * dEta[at] - J[k + 1] * dXi[at]) * inverse;
      }
    }
  }
}
