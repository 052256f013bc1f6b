/** The kinds of known data that a form may hold. `scalarOf` and `vectorOf` pick components from them. */
import { type CellCoefficient, type Coefficient, type PlaceCoefficient, vectorOf } from "./form.ts";

/** A function of the place that writes its components into `out`. */
export function ofPlace(components: number, atPlace: PlaceCoefficient["atPlace"]): Coefficient {
  return { role: "given", components, hasGradient: false, atPlace };
}

/** A function that is constant on each cell. */
export function ofCell(components: number, onCell: CellCoefficient["onCell"]): Coefficient {
  return { role: "given", components, hasGradient: false, onCell };
}

/** A function of the space: the first `components` of the `stride` values at each node. It is read when integrated. */
export function ofNodes(components: number, values: Float64Array, stride = components): Coefficient {
  return { role: "given", components, hasGradient: true, values, stride };
}

/** The outward unit normal, in integrals over sides. */
export const normal = vectorOf({
  role: "given",
  components: 2,
  hasGradient: false,
  sample({ normalX, normalY, pointCount }, out, from, step) {
    for (let q = 0; q < pointCount; q++) {
      out[from + q] = normalX[q];
      out[from + 3 * step + q] = normalY[q];
    }
  },
});
