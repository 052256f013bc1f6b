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

const wanted = new Float64Array(9);

/** Adds one cell's squared errors, in the order of ErrorNorms. `local` holds its nodes' values less the first's. */
function addCell(
  cell: CellValues,
  first: Float64Array,
  local: Float64Array,
  exact: ExactSolution,
  squares: Float64Array,
): void {
  const { size, shape, gradX, gradY, weight, pointCount } = cell;
  for (let q = 0; q < pointCount; q++) {
    exact(cell.x(q), cell.y(q), wanted);
    let u = first[0] - wanted[0];
    let v = first[1] - wanted[1];
    let p = first[2] - wanted[2];
    let ux = -wanted[3];
    let uy = -wanted[4];
    let vx = -wanted[5];
    let vy = -wanted[6];
    let px = -wanted[7];
    let py = -wanted[8];
    for (let i = 1, at = q * size + 1; i < size; i++, at++) {
      const value = shape[at];
      const dx = gradX[at];
      const dy = gradY[at];
      const nodeU = local[3 * i];
      const nodeV = local[3 * i + 1];
      const nodeP = local[3 * i + 2];
      u += nodeU * value;
      v += nodeV * value;
      p += nodeP * value;
      ux += nodeU * dx;
      uy += nodeU * dy;
      vx += nodeV * dx;
      vy += nodeV * dy;
      px += nodeP * dx;
      py += nodeP * dy;
    }
    squares[0] += weight[q] * (ux * ux + uy * uy + vx * vx + vy * vy);
    squares[1] += weight[q] * (u * u + v * v);
    squares[2] += weight[q] * p * p;
    squares[3] += weight[q] * (px * px + py * py);
  }
}

/** `points` is the number of Gauss points per direction. */
export function errorNorms(
  solution: Discrete,
  exact: ExactSolution,
  points = defaultPoints(solution),
): ErrorNorms {
  const { space, values } = solution;
  const cellValues = new CellValues(space, points);
  const { nodes } = cellValues;
  const first = new Float64Array(COMPONENTS);
  const local = new Float64Array(COMPONENTS * space.stride);
  const squares = new Float64Array(4);
  for (let cell = 0; cell < space.mesh.cellCount; cell++) {
    if (!space.mesh.fluid[cell]) continue;
    cellValues.moveTo(cell);
    for (let c = 0; c < COMPONENTS; c++) {
      first[c] = values[COMPONENTS * nodes[0] + c];
      for (let i = 1; i < cellValues.size; i++)
        local[COMPONENTS * i + c] = values[COMPONENTS * nodes[i] + c] - first[c];
    }
    addCell(cellValues, first, local, exact, squares);
  }
  const [velocityH1, velocityL2, pressureL2, pressureH1] = squares.map(Math.sqrt);
  return { velocityH1, velocityL2, pressureL2, pressureH1 };
}

/** The norms of the discrete solution itself. */
export function solutionNorms(solution: Discrete): ErrorNorms {
  return errorNorms(solution, (_x, _y, out) => out.fill(0), solution.space.degree + 1);
}
