/** The kinds of known data that a form may hold. `scalarOf` and `vectorOf` pick components from them. */
import { type Coefficient, vectorOf } from "./form.ts";
import type { Basis } from "./pointValues.ts";

/** Room for the nine numbers of an exact solution, which may stand in for its velocity. */
const MOST_WRITTEN = 9;

/** A function of the place that writes its components into `out`. */
export function ofPlace(
  components: number,
  f: (x: number, y: number, out: Float64Array) => void,
): Coefficient {
  const found = new Float64Array(MOST_WRITTEN);
  return {
    role: "given",
    components,
    hasGradient: false,
    sample(points, out, from, step) {
      for (let q = 0; q < points.pointCount; q++) {
        f(points.x(q), points.y(q), found);
        for (let c = 0; c < components; c++) out[from + 3 * c * step + q] = found[c];
      }
    },
  };
}

/** A function that is constant on each cell. */
export function ofCell(components: number, f: (cell: number, out: Float64Array) => void): Coefficient {
  const found = new Float64Array(components);
  return {
    role: "given",
    components,
    hasGradient: false,
    sample({ cell, pointCount }, out, from, step) {
      f(cell, found);
      for (let c = 0; c < components; c++)
        for (let q = 0; q < pointCount; q++) out[from + 3 * c * step + q] = found[c];
    },
  };
}

/** Writes the value, ∂x and ∂y of the function with values[stride·node + entry], as `Coefficient.sample` does. */
export function sampleNodal(
  { nodes, size, shape, gradX, gradY }: Basis,
  pointCount: number,
  values: Float64Array,
  stride: number,
  entry: number,
  out: Float64Array,
  from: number,
  step: number,
): void {
  // Differences to the first node keep gradients on slivers accurate.
  const base = values[nodes[0] * stride + entry];
  for (let q = 0; q < pointCount; q++) {
    let value = base;
    let dx = 0;
    let dy = 0;
    for (let i = 1, at = q * size + 1; i < size; i++, at++) {
      const difference = values[nodes[i] * stride + entry] - base;
      value += difference * shape[at];
      dx += difference * gradX[at];
      dy += difference * gradY[at];
    }
    out[from + q] = value;
    out[from + step + q] = dx;
    out[from + 2 * step + q] = dy;
  }
}

/** A function of the space: the first `components` of the `stride` values at each node. It is read when integrated. */
export function ofNodes(components: number, values: Float64Array, stride = components): Coefficient {
  return {
    role: "given",
    components,
    hasGradient: true,
    sample(points, out, from, step) {
      for (let c = 0; c < components; c++)
        sampleNodal(points, points.pointCount, values, stride, c, out, from + 3 * c * step, step);
    },
  };
}

/** The outward unit normal, in integrals over sides. */
export const normal = vectorOf({
  role: "given",
  components: 2,
  hasGradient: false,
  sample({ normalX, normalY }, out, from, step) {
    out.set(normalX, from);
    out.set(normalY, from + 3 * step);
  },
});
