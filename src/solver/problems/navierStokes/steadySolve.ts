/**
 * Steady Navier-Stokes: the Stokes operator plus ρ ((v·∇) v, φ). Every solve starts from the problem's own
 * first guess, so where several steady flows exist, the same settings always give the same one.
 */
import { countFree } from "../../fem/constraints.ts";
import type { Space } from "../../fem/space.ts";
import { InputError } from "../../inputError.ts";
import { multiply, zeroMatrixLike } from "../../linalg/blockMatrix.ts";
import type { SparseSolver } from "../../linalg/sparseSolver.ts";
import { norm } from "../../linalg/vectors.ts";
import { COMPONENTS, type Solution } from "../../solution.ts";
import { isPartlyUnstabilised } from "../../stabilisation/addStabilisation.ts";
import type { StabilisationSettings } from "../../stabilisation/stabilisations.ts";
import { type Task, timed, type Timings } from "../../task.ts";
import { boundaryValues } from "../boundaryValues.ts";
import { MAX_RESIDUAL } from "../checkedSolve.ts";
import { nonlinearFlow, prepareSolver } from "../flowSystem.ts";
import { assembleStokes, type SolvedSystem, solveStokes } from "../stokes.ts";
import { convectionOn } from "../convection.ts";
import { newton } from "../newton.ts";
import type { NavierStokesProblem } from "./problem.ts";

/** Polishing is for narrow gaps, behind which the pressure is so large that it hides the other corrections. */
const NEWTON = { tolerance: 1e-9, leastDamping: 1 / 4, polish: { above: 1e-8, tolerance: 1e-12 } };
/** Continuation gives up when its step falls below this share of the Reynolds number. */
const LEAST_STEP = 1 / 64;

function steadyEquations(
  solver: SparseSolver,
  space: Space,
  problem: NavierStokesProblem,
  settings: StabilisationSettings,
) {
  const stokes = zeroMatrixLike(solver.matrix);
  assembleStokes(stokes, space, problem.viscosity, settings);
  const constraints = boundaryValues(space, problem);
  const addConvection = convectionOn(space);
  const withDensity = (density: number) =>
    nonlinearFlow(solver, stokes, constraints.fixed, (x, residual, jacobian) =>
      addConvection({ density }, x, residual, jacobian),
    );
  const load = new Float64Array(constraints.fixed.length);
  withDensity(0).assemble(constraints.values, load, false);
  return { constraints, withDensity, loadNorm: norm(load) };
}

type Equations = ReturnType<typeof steadyEquations>;

function startingValues({ nodes, nodeCount }: Space, problem: NavierStokesProblem, equations: Equations) {
  const { fixed, values: prescribed } = equations.constraints;
  const values = prescribed.slice();
  const velocity = new Float64Array(2);
  for (let node = 0; node < nodeCount; node++) {
    if (fixed[COMPONENTS * node]) continue;
    problem.firstGuess(nodes[2 * node], nodes[2 * node + 1], velocity);
    values.set(velocity, COMPONENTS * node);
  }
  return values;
}

type Found = Pick<Solution, "values" | "residual">;

function* attempt(
  equations: Equations,
  density: number,
  start: Float64Array,
  timings: Timings,
): Task<Found | undefined> {
  const values = start.slice();
  const options = { ...NEWTON, loadNorm: equations.loadNorm };
  const { converged, residual } = yield* newton(equations.withDensity(density), values, options, timings);
  return converged && residual <= MAX_RESIDUAL ? { values, residual } : undefined;
}

/** Raises the convection from nothing in steps, which halve after a failure. */
function* continuation(
  equations: Equations,
  { density, reynolds }: NavierStokesProblem,
  stokes: Found,
  timings: Timings,
): Task<Found> {
  let [last, reached] = [stokes, 0];
  for (let step = 1 / 4; reached < 1;) {
    if (step < LEAST_STEP) {
      throw new InputError(
        `Newton's method finds no steady flow at Reynolds number ${reynolds}: raised in small steps, it stalls at ${Number((reached * reynolds).toPrecision(2))}. Lower the Reynolds number, make H smaller, or leave the fluid more room.`,
      );
    }
    const share = Math.min(1, reached + step);
    const found = yield* attempt(equations, share * density, last.values, timings);
    if (found) [last, reached] = [found, share];
    else step = (share - reached) / 2;
  }
  return last;
}

interface SolvedFlow {
  solution: Solution;
  /** The equations linearised at the solution, which solves them. Call it before the next solve. */
  linearised(): Pick<SolvedSystem, "solver" | "rhs" | "constraints">;
}

export function* solveNavierStokes(
  space: Space,
  problem: NavierStokesProblem,
  settings: StabilisationSettings,
  timings: Timings,
): Task<SolvedFlow> {
  const solver = yield* prepareSolver(space, settings, "lu", timings);
  const equations = timed(timings, "assembly", () => steadyEquations(solver, space, problem, settings));
  let found = yield* attempt(equations, problem.density, startingValues(space, problem, equations), timings);
  if (!found || solver.perturbedPivots > 0 || isPartlyUnstabilised(settings)) {
    // This also refuses a stabilisation that leaves the pressure undetermined.
    const stokes = yield* solveStokes(space, problem, settings, timings);
    found ??= yield* continuation(equations, problem, stokes.solution, timings);
  }

  const { constraints } = equations;
  const { values } = found;
  return {
    solution: { space, ...found, unknowns: countFree(constraints) },
    linearised() {
      const [residual, rhs] = [values.slice(), values.slice()];
      equations.withDensity(problem.density).assemble(values, residual, true);
      multiply(solver.matrix, values, rhs);
      return { solver, constraints, rhs: rhs.map((product, i) => product - residual[i]) };
    },
  };
}
