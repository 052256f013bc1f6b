/**
 * Stabilised equal-order Stokes. The continuity rows are negated, which makes the system symmetric:
 *
 *   μ (∇v, ∇φ) − (p, div φ) = (f, φ)
 *   −(div v, ψ) − S(p, ψ)/μ = 0
 */
import { type Constraints, countFree, eliminate } from "../fem/constraints.ts";
import { addBilinearForm, addLoad, type BilinearForm } from "../fem/forms.ts";
import { assembleRepeating } from "../fem/repeatedRows.ts";
import type { Space } from "../fem/space.ts";
import type { BlockMatrix } from "../linalg/blockMatrix.ts";
import type { SparseSolver } from "../linalg/sparseSolver.ts";
import { COMPONENTS, type Solution } from "../solution.ts";
import { addStabilisation, isPartlyUnstabilised } from "../stabilisation/addStabilisation.ts";
import type { StabilisationSettings } from "../stabilisation/stabilisations.ts";
import { type Task, timed, timedTask, type Timings } from "../task.ts";
import { boundaryValues } from "./boundaryValues.ts";
import { checkedSolve } from "./checkedSolve.ts";
import { type EnclosedPart, findEnclosedParts, pinPressures, setMeanPressures } from "./enclosedFluid.ts";
import { flowSolverFor, prepareSolver } from "./flowSystem.ts";
import { refineBeyondMatrix, roundingMayShow, unroundedOperator } from "./roundingRepair.ts";
import type { SteadyFlow } from "./steadyFlow.ts";

export interface StokesProblem extends SteadyFlow {
  kind: "stokes";
}

/** The system that was solved. The solver is factorised, until the next solve takes it over. */
export interface SolvedSystem {
  solution: Solution;
  solver: SparseSolver;
  rhs: Float64Array;
  /** Without the pressure that is pinned in each enclosed part. */
  constraints: Constraints;
  enclosed: EnclosedPart[];
}

const stokesForm =
  (viscosity: number): BilinearForm =>
  (test, trial, out) => {
    out[0] = out[4] = viscosity * (test.dx * trial.dx + test.dy * trial.dy);
    out[2] = -trial.value * test.dx;
    out[5] = -trial.value * test.dy;
    out[6] = -test.value * trial.dx;
    out[7] = -test.value * trial.dy;
  };

/** Overwrites the matrix with the operator above, with no boundary condition. */
export function assembleStokes(
  matrix: BlockMatrix,
  space: Space,
  viscosity: number,
  settings: StabilisationSettings,
): void {
  assembleRepeating(matrix, space, (portion) => {
    addBilinearForm(matrix, space, stokesForm(viscosity), portion);
    addStabilisation(matrix, space, settings, -1 / viscosity, portion);
  });
}

function assembleSystem(
  matrix: BlockMatrix,
  space: Space,
  flow: SteadyFlow,
  settings: StabilisationSettings,
) {
  const rhs = new Float64Array(COMPONENTS * space.nodeCount);
  assembleStokes(matrix, space, flow.viscosity, settings);
  if (flow.load) addLoad(rhs, space, flow.load);
  const constraints = boundaryValues(space, flow);
  eliminate(matrix, rhs, constraints);
  const enclosed = findEnclosedParts(space, constraints, flow.pressureReference);
  const pins = enclosed.length > 0 ? pinPressures(enclosed, rhs) : undefined;
  if (pins) eliminate(matrix, rhs, pins);
  return { rhs, constraints, enclosed, pinned: pins?.fixed };
}

export function stokesSolverFor(space: Space, settings: Pick<StabilisationSettings, "jumps">): SparseSolver {
  return flowSolverFor(space, settings, "ldlt");
}

export function* solveStokes(
  space: Space,
  flow: SteadyFlow,
  settings: StabilisationSettings,
  timings: Timings,
): Task<SolvedSystem> {
  const solver = yield* prepareSolver(space, settings, "ldlt", timings);
  const system = timed(timings, "assembly", () => assembleSystem(solver.matrix, space, flow, settings));
  yield* timedTask(timings, "factorisation", solver.factorise());

  const values = new Float64Array(system.rhs.length);
  const residual = timed(timings, "solve", () =>
    checkedSolve(solver, system.rhs, values, isPartlyUnstabilised(settings)),
  );
  if (roundingMayShow(solver, settings, space.mesh.patchSize[0] ** 2 / flow.viscosity, system.rhs, values)) {
    const operator = unroundedOperator(solver.matrix, space, settings, -1 / flow.viscosity, system.pinned);
    yield* timedTask(timings, "solve", refineBeyondMatrix(solver, operator, system.rhs, values));
  }
  const prescribed = system.constraints.values;
  for (let i = 0; i < values.length; i++) values[i] += prescribed[i];
  setMeanPressures(system.enclosed, values);
  return {
    ...system,
    solver,
    solution: { space, values, residual, unknowns: countFree(system.constraints) },
  };
}
