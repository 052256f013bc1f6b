import { CellValues } from "../fem/cellValues.ts";
import { COMPONENTS, type ExactSolution, type Solution } from "../solution.ts";

/** Absolute, over the fluid. H1 means the L² norm of the gradient. */
export interface ErrorNorms {
  velocityH1: number;
  velocityL2: number;
  pressureL2: number;
  pressureH1: number;
}

type Discrete = Pick<Solution, "space" | "values">;

/** Few, large cells need a rule that is exact for the manufactured solution, and can afford it. */
function defaultPoints({ space }: Discrete): number {
  return space.mesh.cellCount < 512 ? 7 : space.degree + 3;
}

/** `points` is the number of Gauss points per direction. */
export function errorNorms(
  solution: Discrete,
  exact: ExactSolution,
  points = defaultPoints(solution),
): ErrorNorms {
  const { mesh } = solution.space;
  const values = new CellValues(solution.space, points);
  const wanted = new Float64Array(9);
  const found = new Float64Array(9);
  const squares = new Float64Array(9);
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    if (!mesh.fluid[cell]) continue;
    values.moveTo(cell);
    for (let q = 0; q < values.pointCount; q++) {
      exact(values.x(q), values.y(q), wanted);
      values.evaluate(solution.values, COMPONENTS, q, found);
      const weight = values.weight[q];
      for (let k = 0; k < 9; k++) squares[k] += weight * (wanted[k] - found[k]) * (wanted[k] - found[k]);
    }
  }
  return {
    velocityH1: Math.sqrt(squares[3] + squares[4] + squares[5] + squares[6]),
    velocityL2: Math.sqrt(squares[0] + squares[1]),
    pressureL2: Math.sqrt(squares[2]),
    pressureH1: Math.sqrt(squares[7] + squares[8]),
  };
}

/** The norms of the discrete solution itself. */
export function solutionNorms(solution: Discrete): ErrorNorms {
  return errorNorms(solution, () => undefined, solution.space.degree + 1);
}
