/** The isoparametric map from a reference cell to a cell of the mesh, at a fixed set of points. */
import { type Element, evaluateShapes, lagrangeElement, type ShapeValues, shapeValues } from "./element.ts";
import type { Rule } from "./quadrature.ts";
import type { Space } from "./space.ts";

/** Shape function i at point q is entry q·size + i. */
export interface Table extends ShapeValues {
  element: Element;
  size: number;
  rule: Rule;
}

export function tabulate(element: Element, rule: Rule): Table {
  const { xi, eta, weights } = rule;
  const values = shapeValues(weights.length * element.size);
  weights.forEach((_, q) => evaluateShapes(element, xi[q], eta[q], values, q * element.size));
  return { ...values, element, size: element.size, rule };
}

const lowerTables = new WeakMap<Table, Table[]>();

/** The element of another degree at the same points. */
export function lowerTable(table: Table, degree: number): Table {
  const found = lowerTables.get(table) ?? [];
  lowerTables.set(table, found);
  return (found[degree] ??= tabulate(lagrangeElement(table.element.corners, degree), table.rule));
}

export class MappedPoints {
  /** Each point relative to the cell's first node, which keeps slivers accurate. */
  readonly offsetX: Float64Array;
  readonly offsetY: Float64Array;
  /** Four per point: ∂x/∂ξ, ∂x/∂η, ∂y/∂ξ, ∂y/∂η. */
  readonly jacobian: Float64Array;
  /** The rule's weight times the Jacobian's determinant. */
  readonly weight: Float64Array;
  /** The shape functions' gradients, laid out like the table. */
  readonly gradX: Float64Array;
  readonly gradY: Float64Array;

  constructor(readonly table: Table) {
    const count = table.rule.weights.length;
    this.offsetX = new Float64Array(count);
    this.offsetY = new Float64Array(count);
    this.jacobian = new Float64Array(4 * count);
    this.weight = new Float64Array(count);
    this.gradX = new Float64Array(count * table.size);
    this.gradY = new Float64Array(count * table.size);
  }

  mapTo({ nodes, cellNodes, stride }: Space, cell: number): this {
    const { value, dXi, dEta, size } = this.table;
    const { weights } = this.table.rule;
    const { jacobian, gradX, gradY } = this;
    const origin = 2 * cellNodes[cell * stride];
    for (let q = 0; q < weights.length; q++) {
      let x = 0;
      let y = 0;
      let xXi = 0;
      let xEta = 0;
      let yXi = 0;
      let yEta = 0;
      for (let i = 1, at = q * size + 1; i < size; i++, at++) {
        const node = 2 * cellNodes[cell * stride + i];
        const dx = nodes[node] - nodes[origin];
        const dy = nodes[node + 1] - nodes[origin + 1];
        x += dx * value[at];
        y += dy * value[at];
        xXi += dx * dXi[at];
        xEta += dx * dEta[at];
        yXi += dy * dXi[at];
        yEta += dy * dEta[at];
      }
      const determinant = xXi * yEta - xEta * yXi;
      this.offsetX[q] = x;
      this.offsetY[q] = y;
      this.weight[q] = weights[q] * determinant;
      jacobian[4 * q] = xXi;
      jacobian[4 * q + 1] = xEta;
      jacobian[4 * q + 2] = yXi;
      jacobian[4 * q + 3] = yEta;
      const inverse = 1 / determinant;
      for (let at = q * size; at < (q + 1) * size; at++) {
        gradX[at] = (yEta * dXi[at] - yXi * dEta[at]) * inverse;
        gradY[at] = (xXi * dEta[at] - xEta * dXi[at]) * inverse;
      }
    }
    return this;
  }
}
