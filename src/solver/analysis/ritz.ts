/**
 * The Ritz projections of the paper's section 4.1: (∇R u, ∇φ) = (∇u, ∇φ). The velocity takes the Dirichlet
 * values of the discrete problem and the pressure keeps its mean. No discrete function with these has a
 * smaller H¹ error.
 */
import { CellValues } from "../fem/cellValues.ts";
import { eliminate } from "../fem/constraints.ts";
import { addBilinearForm } from "../fem/forms.ts";
import type { Space } from "../fem/space.ts";
import { boundaryValues } from "../problems/boundaryValues.ts";
import { checkedSolve } from "../problems/checkedSolve.ts";
import { findEnclosedParts, pinPressures, setMeanPressures } from "../problems/enclosedFluid.ts";
import type { SteadyFlow } from "../problems/steadyFlow.ts";
import { stokesSolverFor } from "../problems/stokes.ts";
import { COMPONENTS, type ExactSolution } from "../solution.ts";
import type { Task } from "../task.ts";

function gradientLoad(space: Space, exact: ExactSolution): Float64Array {
  const rhs = new Float64Array(COMPONENTS * space.nodeCount);
  const values = new CellValues(space, space.degree + 3);
  const wanted = new Float64Array(9);
  for (let cell = 0; cell < space.mesh.cellCount; cell++) {
    if (!space.mesh.fluid[cell]) continue;
    values.moveTo(cell);
    const { nodes, size, gradX, gradY, weight } = values;
    for (let q = 0; q < values.pointCount; q++) {
      exact(values.x(q), values.y(q), wanted);
      for (let i = 0, at = q * size; i < size; i++, at++) {
        for (let c = 0; c < COMPONENTS; c++) {
          const product = wanted[COMPONENTS + 2 * c] * gradX[at] + wanted[COMPONENTS + 2 * c + 1] * gradY[at];
          rhs[COMPONENTS * nodes[i] + c] += weight[q] * product;
        }
      }
    }
  }
  return rhs;
}

/** v_x, v_y and p at each node. The system has the Stokes system's pattern, and takes over its solver. */
export function* ritzProjection(
  space: Space,
  flow: Pick<SteadyFlow, "boundaryVelocity">,
  exact: ExactSolution,
): Task<Float64Array> {
  const solver = stokesSolverFor(space, { jumps: "patch" });
  const { matrix } = solver;
  matrix.values.fill(0);
  addBilinearForm(matrix, space, (test, trial, out) => {
    out[0] = out[4] = out[8] = test.dx * trial.dx + test.dy * trial.dy;
  });
  const rhs = gradientLoad(space, exact);
  const constraints = boundaryValues(space, flow);
  eliminate(matrix, rhs, constraints);
  // No boundary holds the pressure here, so every part of the fluid counts as enclosed.
  const parts = findEnclosedParts(space, { ...constraints, fixed: constraints.fixed.map(() => 1) }, exact);
  eliminate(matrix, rhs, pinPressures(parts, rhs));
  yield* solver.factorise();
  const solved = new Float64Array(rhs.length);
  checkedSolve(solver, rhs, solved);
  const values = solved.map((value, i) => value + constraints.values[i]);
  setMeanPressures(parts, values);
  return values;
}
