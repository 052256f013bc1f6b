import { combine } from "../fem/cellPoint.ts";
import { evaluateShapes, shapeValues } from "../fem/element.ts";
import { locate, locatorOf } from "../fem/locate.ts";
import { elementOf } from "../fem/space.ts";
import { COMPONENTS, type Solution } from "../solution.ts";

/** Writes the computed velocity into `out`, or returns false outside the fluid. */
export type VelocitySampler = (x: number, y: number, out: Float64Array) => boolean;

/** It is quickest where each point lies near the one before. */
export function velocitySampler({ space, values }: Solution): VelocitySampler {
  const locator = locatorOf(space);
  const shapesBySize: ReturnType<typeof shapeValues>[] = [];
  let cell = -1;
  function shapesAround(x: number, y: number) {
    if (!space.mesh.fluid[cell] || !locator.holds(cell, x, y)) cell = locator.find(x, y);
    if (space.curved && (cell < 0 || space.curved[cell])) {
      const point = locate(space, x, y);
      cell = point?.cell ?? -1;
      return point?.shapes;
    }
    if (cell < 0) return undefined;
    const element = elementOf(space, cell);
    const shapes = (shapesBySize[element.size] ??= shapeValues(element.size));
    evaluateShapes(element, locator.xi, locator.eta, shapes);
    return shapes;
  }
  return (x, y, out) => {
    const shapes = shapesAround(x, y);
    if (!shapes || !space.mesh.fluid[cell]) return false;
    for (let c = 0; c < 2; c++) out[c] = combine(space, cell, shapes.value, values, COMPONENTS, c);
    return true;
  };
}
