/**
 * The Ritz projections of the paper's section 4.1: (∇R u, ∇φ) = (∇u, ∇φ). The velocity takes the Dirichlet
 * values of the discrete problem and the pressure keeps its mean. No discrete function with these has a
 * smaller H¹ error.
 */
import type { Discretisation } from "../driver/discretisation.ts";
import { findEnclosedPieces } from "../driver/enclosedFluid.ts";
import { flowEquations } from "../driver/equations.ts";
import { solveLinear } from "../driver/linearSolve.ts";
import type { SolveContext } from "../driver/solved.ts";
import { ofPlace } from "../fem/coefficients.ts";
import { ddot, dot, grad, type Tensor, type Vector, vectorOf } from "../fem/form.ts";
import { p, phi, psi, v } from "../problems/flowForms.ts";
import type { FlowProblem } from "../problems/flowProblem.ts";
import type { ExactSolution, Solution } from "../solution.ts";
import type { Task } from "../task.ts";

const tested = (velocity: Tensor, pressure: Vector) =>
  ddot(velocity, grad(phi)).plus(dot(pressure, grad(psi)));

export function* ritzProjection(
  problem: FlowProblem,
  discretisation: Discretisation,
  exact: ExactSolution,
  context: SolveContext,
): Task<Solution> {
  const known = ofPlace(9, exact);
  const data = tested([vectorOf(known, 3), vectorOf(known, 5)], vectorOf(known, 7)).times(-1);
  const equations = {
    ...flowEquations(problem, { ...discretisation, stabilisation: [] }),
    fluid: [{ form: tested(grad(v), grad(p)) }, { form: data, points: discretisation.space.degree + 3 }],
    outside: [],
    consistency: [],
    // No boundary holds the pressure here, so every piece of the fluid counts as enclosed.
    enclosed: findEnclosedPieces(discretisation.numbering, [], exact),
  };
  return (yield* solveLinear(equations, context)).solution;
}
