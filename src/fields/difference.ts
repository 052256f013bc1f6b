/** One method's solution less another's, on the same cells. */
import type { Result } from "../run/result.ts";
import { pressureShare, velocityShare } from "../solver/analysis/relativeNorms.ts";
import { elementOf, type Space } from "../solver/fem/space.ts";
import type { ShapeValues } from "../solver/fem/element.ts";
import { COMPONENTS, type Solution } from "../solver/solution.ts";
import { combine, shapesAt } from "../solver/fem/cellPoint.ts";
import { locate } from "../solver/fem/locate.ts";

export function haveSameCells({ solution: first }: Result, { solution: second }: Result): boolean {
  const [{ cells }, other] = [first.space.mesh, second.space.mesh];
  return cells.length === other.cells.length && cells.every((vertex, at) => vertex === other.cells[at]);
}

/** Higher degrees bend the sides on a curve, and move the centres of cut patches with them. */
function isSameCell(first: Space, second: Space, cell: number): boolean {
  if (first.curved?.[cell] || second.curved?.[cell]) return false;
  const stays = (at: number) => first.nodes[at] === second.nodes[at];
  return first.mesh.cells
    .subarray(4 * cell, 4 * cell + 4)
    .every((vertex) => vertex < 0 || (stays(2 * vertex) && stays(2 * vertex + 1)));
}

/**
 * A solution at the nodes of a space of higher degree, which is exact where the two have the same cells.
 * Elsewhere a node is sought by its position.
 * If that lies outside the solution's fluid, its place in the cell serves.
 */
function atNodesOf(target: Space, { space, values }: Solution): Float64Array {
  if (space.degree === target.degree) return values;
  const raised = new Float64Array(COMPONENTS * target.nodeCount);
  const isDone = new Uint8Array(target.nodeCount);
  const shapesByCorners = new Map<number, ShapeValues[]>();
  for (let cell = 0; cell < space.mesh.cellCount; cell++) {
    if (!space.mesh.fluid[cell]) continue;
    const { corners, lattice } = elementOf(target, cell);
    const shapes =
      shapesByCorners.get(corners) ??
      lattice.map(([i, j]) => shapesAt(space, cell, i / target.degree, j / target.degree));
    shapesByCorners.set(corners, shapes);
    const hasMoved = !isSameCell(space, target, cell);
    shapes.forEach((inCell, local) => {
      const node = target.cellNodes[cell * target.stride + local];
      if (isDone[node]) return;
      isDone[node] = 1;
      const found = hasMoved ? locate(space, target.nodes[2 * node], target.nodes[2 * node + 1]) : undefined;
      const at = found && space.mesh.fluid[found.cell] ? found : { cell, shapes: inCell };
      for (let k = 0; k < COMPONENTS; k++)
        raised[COMPONENTS * node + k] = combine(space, at.cell, at.shapes.value, values, COMPONENTS, k);
    });
  }
  return raised;
}

function subtract(first: Result, second: Result): Result {
  const { solution, mesh, worst, timings } =
    first.solution.space.degree > second.solution.space.degree ? first : second;
  const { space } = solution;
  const reference = atNodesOf(space, second.solution);
  const values = atNodesOf(space, first.solution).map((value, at) => value - reference[at]);
  const difference = {
    subtracted: second.settings,
    pressure: pressureShare(
      space,
      values,
      reference,
      second.settings.problem === "own" ? second.settings.viscosity : 1,
    ),
    velocity: velocityShare(space, values, reference),
  };
  return {
    settings: first.settings,
    solution: { ...solution, values },
    mesh,
    worst,
    timings,
    notices: [],
    difference,
  };
}

const known = new WeakMap<Result, WeakMap<Result, Result>>();

/** In the space of the higher degree. The two must have the same cells, and the same two give the same object. */
export function differenceOf(first: Result, second: Result): Result {
  const ofFirst = known.get(first) ?? new WeakMap<Result, Result>();
  const difference = ofFirst.get(second) ?? subtract(first, second);
  known.set(first, ofFirst.set(second, difference));
  return difference;
}
