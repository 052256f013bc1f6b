/**
 * A problem and a method together: F(x) = 0 for the unknowns x that the constraints leave free.
 *
 *   (inertia − f, φ) + μ (∇v, ∇φ) − (p, div φ) + the boundary's terms = 0
 *   −(div v, ψ) − S(p, ψ)/μ = 0
 */
import { normal, ofPlace } from "../fem/coefficients.ts";
import { type Constraints, eliminate, restrict } from "../fem/constraints.ts";
import {
  dot,
  grad,
  type Integral,
  mul,
  scalarOf,
  splitByDegree,
  type Vector,
  vectorOf,
  ZERO,
  ZERO_VECTOR,
} from "../fem/form.ts";
import { Integrator } from "../fem/integrator.ts";
import { assembleMatrix } from "../fem/repeatedRows.ts";
import type { NonlinearTerm } from "../fem/term.ts";
import type { BlockMatrix } from "../linalg/blockMatrix.ts";
import { convection, p, phi, psi, remainingTraction, stokes, v } from "../problems/flowForms.ts";
import type { FlowProblem } from "../problems/flowProblem.ts";
import { COMPONENTS, PRESSURE } from "../solution.ts";
import { matrixTermOf } from "../stabilisation/squares.ts";
import { residualWeight } from "../stabilisation/stabilisation.ts";
import { boundaryValues, type ConditionedPart, conditionedParts, openNodes } from "./boundaryValues.ts";
import type { Discretisation } from "./discretisation.ts";
import { type EnclosedPiece, findEnclosedPieces, spreadInflow } from "./enclosedFluid.ts";

export interface Equations {
  discretisation: Discretisation;
  viscosity: number;
  parts: ConditionedPart[];
  /** Without the pressure that is pinned in each enclosed piece. */
  constraints: Constraints;
  enclosed: EnclosedPiece[];
  /** The balance inside the fluid. What it leaves at the boundary is the force there. */
  fluid: Integral[];
  /** What lies on the boundary or beyond it. */
  outside: Integral[];
  /** What a residual-based stabilisation has besides its term in ∇p. */
  consistency: Integral[];
  /** Terms that are not written as forms. */
  others: NonlinearTerm[];
}

interface Extensions {
  /** Per volume. In a steady flow it is ρ (v·∇)v. */
  inertia?: Vector;
  /** What the momentum residual is tested with on each cell, besides φ. */
  upwind?: Vector;
  /** Whether the velocity goes on into the cells that are not fluid. */
  solid?: boolean;
}

function boundaryIntegrals({ sides, condition }: ConditionedPart, mu: number, degree: number): Integral[] {
  if (condition.kind === "slip") return [{ over: { sides }, form: dot(remainingTraction(mu), phi) }];
  if (condition.kind === "pressure" && condition.tractionOf) {
    const exact = ofPlace(9, condition.tractionOf);
    const viscous = mul([vectorOf(exact, 3), vectorOf(exact, 5)], normal).times(mu);
    const traction = viscous.minus(normal.times(scalarOf(exact, PRESSURE)));
    return [{ over: { sides }, form: dot(traction, phi).times(-1), points: degree + 2 }];
  }
  const given = condition.kind === "pressure" && condition.pressure;
  if (!given) return [];
  const pressure = scalarOf(ofPlace(1, (x, y, out) => (out[0] = given(x, y))));
  return [{ over: { sides }, form: dot(normal, phi).times(pressure), points: degree + 2 }];
}

export function flowEquations(
  problem: Omit<FlowProblem, "mesh">,
  discretisation: Discretisation,
  { inertia = convection(v).times(problem.density), upwind, solid }: Extensions = {},
): Equations {
  const { viscosity: mu, load } = problem;
  const { space, numbering, settings, shares } = discretisation;
  const { degree } = space;
  const f = load ? vectorOf(ofPlace(2, load)) : ZERO_VECTOR;
  // On rectangles the convection has degree 3r in each direction.
  const testedWith = (test: Vector, more = ZERO): Integral[] => [
    { form: dot(inertia, test).plus(more), points: Math.ceil((3 * degree + 1) / 2) },
    { form: dot(f, test).times(-1), points: problem.loadPoints ?? degree + 2 },
  ];
  const weight = residualWeight(space.mesh, settings, shares);
  const parts = conditionedParts(space, problem.conditions);
  const constraints = boundaryValues(numbering, parts, solid);
  return {
    discretisation,
    viscosity: mu,
    parts,
    constraints,
    enclosed: findEnclosedPieces(numbering, openNodes(space, parts, constraints), problem.pressureReference),
    fluid: [
      { form: stokes(mu) },
      ...(upwind ? testedWith(phi.plus(upwind), dot(grad(p), upwind)) : testedWith(phi)),
    ],
    outside: parts.flatMap((part) => boundaryIntegrals(part, mu, degree)),
    consistency: weight ? testedWith(mul(weight, grad(psi)).times(-1 / mu)) : [],
    others: [],
  };
}

/** Writes F(x) as A x − b + N(x), and returns b, the terms of A besides the stabilisation, and those of N. */
export function splitEquations(equations: Equations) {
  const { numbering } = equations.discretisation;
  const split = [...equations.fluid, ...equations.outside, ...equations.consistency].map(splitByDegree);
  const [given, linear, nonlinear] = [0, 1, 2].map((degree) =>
    split.flatMap(({ [degree]: integral }) => (integral ? [new Integrator(numbering, integral)] : [])),
  );
  const rhs = new Float64Array(numbering.size);
  for (const term of given) term.addResidual(undefined, rhs);
  for (let i = 0; i < rhs.length; i++) rhs[i] = 0 - rhs[i];
  return { rhs, linear, nonlinear: [...nonlinear, ...equations.others] };
}

/** Overwrites `matrix` with A, without constraints, and returns b and N. */
export function assembleEquations(equations: Equations, matrix: BlockMatrix) {
  const { space, stabilisation, shares } = equations.discretisation;
  const { rhs, linear, nonlinear } = splitEquations(equations);
  const stabilising = stabilisation.map((term) => matrixTermOf(term, -1 / equations.viscosity, shares));
  assembleMatrix(matrix, space, [...linear, ...stabilising]);
  return { rhs, nonlinear };
}

/** Leaves of a residual what the free unknowns must bring to zero. */
export function restrictResidual({ constraints, enclosed }: Equations, residual: Float64Array): void {
  restrict(residual, COMPONENTS, constraints);
  spreadInflow(enclosed, residual);
  for (const { pinned } of enclosed) residual[pinned] = 0;
}

/** The system then gives the solution less the `prescribed` values, with each pinned pressure at zero. */
export function eliminateConstraints(
  { constraints, enclosed }: Equations,
  matrix: BlockMatrix,
  rhs: Float64Array,
  prescribed: Float64Array = new Float64Array(rhs.length),
): void {
  eliminate(matrix, rhs, { ...constraints, values: prescribed });
  if (enclosed.length === 0) return;
  spreadInflow(enclosed, rhs);
  const pins = { fixed: new Uint8Array(rhs.length), values: new Float64Array(rhs.length) };
  for (const { pinned } of enclosed) pins.fixed[pinned] = 1;
  eliminate(matrix, rhs, pins);
}
