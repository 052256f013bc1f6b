/** The solution at single points. */
import { formatRounded } from "../../notation/numbers.ts";
import { type CellPoint, combine } from "../fem/cellPoint.ts";
import { locate, pointInCell } from "../fem/locate.ts";
import type { Space } from "../fem/space.ts";
import { InputError, placeText } from "../inputError.ts";
import type { Point } from "../point.ts";
import { boundingBox, cellCentre } from "../mesh/mesh.ts";
import { joinSides, partsOf } from "../mesh/parts.ts";
import { COMPONENTS, type Solution } from "../solution.ts";

export interface Probe {
  x: number;
  y: number;
  velocity: [x: number, y: number];
  pressure: number;
}

/** A point that is meant to lie on the boundary may just miss its cell. It is pulled inside by these shares of the way. */
const PULLS = [1e-7, 1e-5, 1e-3];

function inFluid(space: Space, [x, y]: Point): CellPoint | undefined {
  const found = locate(space, x, y);
  if (found && space.mesh.fluid[found.cell]) return found;
  for (const pull of PULLS) {
    for (const side of joinSides(partsOf(space.mesh))) {
      const [centreX, centreY] = cellCentre(space.mesh, side >> 2);
      const near = pointInCell(space, side >> 2, x + pull * (centreX - x), y + pull * (centreY - y));
      if (near) return { ...near, x, y };
    }
  }
  return undefined;
}

/** Throws an InputError for a point outside the fluid. */
export function locateProbes(space: Space, places: readonly Point[]): CellPoint[] {
  return places.map((place) => {
    const found = inFluid(space, place);
    if (found) return found;
    const { xMin, xMax, yMin, yMax } = boundingBox(space.mesh.points);
    const [left, right, bottom, top] = [xMin, xMax, yMin, yMax].map((end) => formatRounded(end, 9));
    throw new InputError(
      `The probe at ${placeText(...place)} is not in the fluid. As it is solved, the mesh spans x from ${left} to ${right} and y from ${bottom} to ${top}.`,
      [place],
    );
  });
}

export function readProbes({ space, values }: Solution, points: CellPoint[]): Probe[] {
  return points.map(({ x, y, cell, shapes }) => {
    const [vx, vy, pressure] = [0, 1, 2].map((c) =>
      combine(space, cell, shapes.value, values, COMPONENTS, c),
    );
    return { x, y, velocity: [vx, vy], pressure };
  });
}
