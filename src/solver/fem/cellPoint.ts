import { evaluateShapes, type ShapeValues, shapeValues } from "./element.ts";
import { elementOf, type Space } from "./space.ts";

/** A point of a cell, with the cell's shape functions there. */
export interface CellPoint {
  cell: number;
  xi: number;
  eta: number;
  x: number;
  y: number;
  shapes: ShapeValues;
}

export function shapesAt(space: Space, cell: number, xi: number, eta: number): ShapeValues {
  const element = elementOf(space, cell);
  const shapes = shapeValues(element.size);
  evaluateShapes(element, xi, eta, shapes);
  return shapes;
}

/** Σ weights·values over a cell's nodes, for the component `offset` of `stride` per node. */
export function combine(
  space: Space,
  cell: number,
  weights: Float64Array,
  values: Float64Array,
  stride = 1,
  offset = 0,
): number {
  const first = cell * space.stride;
  let sum = 0;
  for (let k = 0; k < weights.length; k++) {
    sum += weights[k] * values[stride * space.cellNodes[first + k] + offset];
  }
  return sum;
}

/** ∂(x, y)/∂(ξ, η), row by row, and its determinant. The object is reused by the next call. */
export function jacobianAt({ nodes, cellNodes, stride }: Space, cell: number, { dXi, dEta }: ShapeValues) {
  const origin = 2 * cellNodes[cell * stride];
  jacobian.a = jacobian.b = jacobian.c = jacobian.d = 0;
  for (let k = 1; k < dXi.length; k++) {
    const node = 2 * cellNodes[cell * stride + k];
    const x = nodes[node] - nodes[origin];
    const y = nodes[node + 1] - nodes[origin + 1];
    jacobian.a += dXi[k] * x;
    jacobian.b += dEta[k] * x;
    jacobian.c += dXi[k] * y;
    jacobian.d += dEta[k] * y;
  }
  jacobian.determinant = jacobian.a * jacobian.d - jacobian.b * jacobian.c;
  return jacobian;
}
const jacobian = { a: 0.5, b: 0.5, c: 0.5, d: 0.5, determinant: 0.5 };

/** Writes ∂x and ∂y of the first two components of a nodal function into `out`: four numbers. */
export function vectorGradient(
  space: Space,
  { cell, shapes }: CellPoint,
  values: Float64Array,
  stride: number,
  out: Float64Array,
): void {
  const { a, b, c, d, determinant } = jacobianAt(space, cell, shapes);
  for (let component = 0; component < 2; component++) {
    const dXi = combine(space, cell, shapes.dXi, values, stride, component);
    const dEta = combine(space, cell, shapes.dEta, values, stride, component);
    out[2 * component] = (d * dXi - c * dEta) / determinant;
    out[2 * component + 1] = (a * dEta - b * dXi) / determinant;
  }
}
