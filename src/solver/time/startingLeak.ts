/**
 * With equal-order elements, no velocity may be able to meet both the boundary values and every continuity equation.
 * The stabilisation takes up the rest, but it is weak at the start, so the pressure would oscillate like 1/t. Hence the
 * first velocity's divergence is allowed for at first, and fades while the stabilisation grows to its full weight.
 */
import type { Solved } from "../driver/solved.ts";
import { div } from "../fem/form.ts";
import { Integrator } from "../fem/integrator.ts";
import { psi, v } from "../problems/flowForms.ts";
import type { FlowProblem } from "../problems/flowProblem.ts";
import { PATIENCE } from "./weights.ts";

export interface StartingLeak {
  /** −(div v, ψ) at the start. */
  rows: Float64Array;
  /** The time that the stabilisation takes to grow on the largest cell. */
  lifetime: number;
}

export function startingLeak({ viscosity, density }: FlowProblem, { equations, x }: Solved): StartingLeak {
  const { numbering, space } = equations.discretisation;
  const rows = new Float64Array(x.length);
  new Integrator(numbering, { form: div(v).times(psi).times(-1) }).addResidual(x, rows);
  const h = space.mesh.patchSize.reduce((a, b) => Math.max(a, b)) / (2 * space.degree);
  return { rows, lifetime: (PATIENCE * density * h * h) / (6 * viscosity) };
}

/** What is left of it, for the right-hand side. */
export function leakAt(t: number, leak?: StartingLeak): Float64Array | undefined {
  const share = leak ? Math.exp(-t / leak.lifetime) : 0;
  return share > Number.EPSILON ? leak?.rows.map((row) => share * row) : undefined;
}
