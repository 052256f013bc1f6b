import { isInside, Locator, TOLERANCE } from "../mesh/locator.ts";
import type { Space } from "./space.ts";
import { cornerCount } from "../mesh/mesh.ts";
import { type CellPoint, jacobianAt, shapesAt } from "./cellPoint.ts";

const locators = new WeakMap<Space, Locator>();

export function locatorOf(space: Space): Locator {
  const locator = locators.get(space) ?? new Locator(space.mesh, space.curved);
  locators.set(space, locator);
  return locator;
}

/** Inverts a curved cell's map by Newton's method, relative to its first node to keep a sliver's digits. */
function pointInCurvedCell(space: Space, cell: number, x: number, y: number): CellPoint | undefined {
  const { nodes, cellNodes, stride } = space;
  const origin = 2 * cellNodes[cell * stride];
  let [xi, eta] = [1 / 3, 1 / 3];
  for (let step = 0; step < 20; step++) {
    const shapes = shapesAt(space, cell, xi, eta);
    let [missX, missY] = [x - nodes[origin], y - nodes[origin + 1]];
    for (let k = 1; k < shapes.value.length; k++) {
      const node = 2 * cellNodes[cell * stride + k];
      missX -= shapes.value[k] * (nodes[node] - nodes[origin]);
      missY -= shapes.value[k] * (nodes[node + 1] - nodes[origin + 1]);
    }
    const { a, b, c, d, determinant } = jacobianAt(space, cell, shapes);
    const dXi = (d * missX - b * missY) / determinant;
    const dEta = (a * missY - c * missX) / determinant;
    if (Math.abs(dXi) + Math.abs(dEta) < TOLERANCE) {
      return isInside(cornerCount(space.mesh, cell), xi, eta) ? { cell, xi, eta, x, y, shapes } : undefined;
    }
    xi += dXi;
    eta += dEta;
  }
  return undefined;
}

/** A point with the shape functions there, if this cell holds it. */
export function pointInCell(space: Space, cell: number, x: number, y: number): CellPoint | undefined {
  if (space.curved?.[cell]) return pointInCurvedCell(space, cell, x, y);
  const locator = locatorOf(space);
  if (!locator.holds(cell, x, y)) return undefined;
  const { xi, eta } = locator;
  return { cell, xi, eta, x, y, shapes: shapesAt(space, cell, xi, eta) };
}

/** The same in the cell that holds the point, a fluid one if there is a choice; nothing outside the mesh. */
export function locate(space: Space, x: number, y: number): CellPoint | undefined {
  let found: CellPoint | undefined;
  locatorOf(space).find(x, y, (cell) => {
    const point = pointInCell(space, cell, x, y);
    found = point ?? found;
    return point !== undefined;
  });
  return found;
}
