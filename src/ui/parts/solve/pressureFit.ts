import type { Result } from "../../../run/result.ts";
import type { Theory } from "../../../scenes/scene.ts";
import { SCENES } from "../../../scenes/scenes.ts";
import { cellArea, cornerCount, edgeLength, type Mesh } from "../../../solver/mesh/mesh.ts";
import { COMPONENTS, type ExactSolution, PRESSURE, type Solution } from "../../../solver/solution.ts";

interface PressureFit {
  /** The error over the true pressure, both as root mean squares. */
  share: number;
  /** The edge along which the error changes fastest. `excess` is that slope over the true pressure's steepest. */
  steepest: { step: number; length: number; excess: number };
}

/** The error at each vertex, and the sums of squares over those in the fluid. */
function vertexErrors({ space: { mesh }, values }: Solution, exact: ExactSolution) {
  const { points, cells, fluid, vertexCount } = mesh;
  const isWet = new Uint8Array(vertexCount);
  for (let at = 0; at < cells.length; at++) if (cells[at] >= 0 && fluid[at >> 2]) isWet[cells[at]] = 1;
  const errors = new Float64Array(vertexCount);
  const out = new Float64Array(9);
  const squares = { error: 0, pressure: 0, steepestSlope: 0 };
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    if (!isWet[vertex]) continue;
    exact(points[2 * vertex], points[2 * vertex + 1], out);
    const error = (errors[vertex] = values[COMPONENTS * vertex + PRESSURE] - out[PRESSURE]);
    squares.error += error * error;
    squares.pressure += out[PRESSURE] * out[PRESSURE];
    squares.steepestSlope = Math.max(squares.steepestSlope, out[7] * out[7] + out[8] * out[8]);
  }
  return { errors, squares };
}

/** The edge of the fluid along which a function of the vertices changes fastest. */
function steepestEdge(mesh: Mesh, values: Float64Array) {
  const { count, sides, vertices } = mesh.edges;
  const steepest = { step: 0, length: 1 };
  for (let edge = 0; edge < count; edge++) {
    const other = sides[2 * edge + 1];
    if (!mesh.fluid[sides[2 * edge] >> 2] && (other < 0 || !mesh.fluid[other >> 2])) continue;
    const step = Math.abs(values[vertices[2 * edge]] - values[vertices[2 * edge + 1]]);
    const length = edgeLength(mesh, edge);
    if (step * steepest.length <= steepest.step * length) continue;
    steepest.step = step;
    steepest.length = length;
  }
  return steepest;
}

/** How the pressure fits the exact one at the vertices in the fluid: quick enough for every frame of a drag. */
export function pressureFit(
  { settings, solution, steps }: Result,
  exact = SCENES[settings.scene].exact?.(settings, steps?.at(-1)?.t),
): PressureFit | undefined {
  if (!exact) return undefined;
  const { errors, squares } = vertexErrors(solution, exact);
  const { step, length } = steepestEdge(solution.space.mesh, errors);
  const excess = step / length / Math.sqrt(squares.steepestSlope);
  return { share: Math.sqrt(squares.error / squares.pressure), steepest: { step, length, excess } };
}

/** The mean pressure over that of a theory, both from the values at the cells' corners. */
export function shareOfTheory({ solution: { space, values } }: Result, theory: Theory): number {
  const { mesh } = space;
  const out = new Float64Array(9);
  let [computed, expected] = [0, 0];
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    const corners = cornerCount(mesh, cell);
    const weight = (mesh.fluid[cell] * cellArea(mesh, cell)) / corners;
    for (let k = 0; k < corners; k++) {
      const vertex = mesh.cells[4 * cell + k];
      theory.pressure(mesh.points[2 * vertex], mesh.points[2 * vertex + 1], out);
      computed += weight * values[COMPONENTS * vertex + PRESSURE];
      expected += weight * out[PRESSURE];
    }
  }
  return computed / expected;
}
