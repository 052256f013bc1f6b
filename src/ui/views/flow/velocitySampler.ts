/** The computed velocity at any point of a patch mesh, fast enough for a thousand tracers in every frame. */
import { combine } from "../../../fields/cellPoint.ts";
import { locate } from "../../../fields/locate.ts";
import { evaluateShapes, lagrangeElement, shapeValues } from "../../../solver/fem/element.ts";
import type { PatchGrid } from "../../../solver/mesh/mesh.ts";
import { COMPONENTS, type Solution } from "../../../solver/solution.ts";

/** Writes the velocity into `out`, or returns false outside the fluid. */
export type VelocitySampler = (x: number, y: number, out: Float64Array) => boolean;

/** The interval of the ascending lines that holds a value, or −1. */
function intervalOf(lines: Float64Array, value: number): number {
  let [low, high] = [0, lines.length - 1];
  if (!(value >= lines[low] && value <= lines[high])) return -1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (value < lines[middle]) high = middle;
    else low = middle;
  }
  return low;
}

export function velocitySampler({ space, values }: Solution, { xs, ys }: PatchGrid): VelocitySampler {
  const { mesh } = space;
  const firstCell = new Int32Array(mesh.patch[mesh.cellCount - 1] + 1);
  for (let cell = mesh.cellCount - 1; cell >= 0; cell--) firstCell[mesh.patch[cell]] = cell;
  const rectangle = lagrangeElement(4, space.degree);
  const shapes = shapeValues(rectangle.size);

  function read(cell: number, weights: Float64Array, out: Float64Array): boolean {
    for (let c = 0; c < 2; c++) out[c] = combine(space, cell, weights, values, COMPONENTS, c);
    return mesh.fluid[cell] === 1;
  }

  return (x, y, out) => {
    const [i, j] = [intervalOf(xs, x), intervalOf(ys, y)];
    if (i < 0 || j < 0) return false;
    const first = firstCell[(j >> 1) * (xs.length >> 1) + (i >> 1)];
    if (mesh.cutType[first]) {
      const point = locate(space, x, y);
      return point !== undefined && read(point.cell, point.shapes.value, out);
    }
    evaluateShapes(rectangle, (x - xs[i]) / (xs[i + 1] - xs[i]), (y - ys[j]) / (ys[j + 1] - ys[j]), shapes);
    return read(first + 2 * (j & 1) + (i & 1), shapes.value, out);
  };
}
