/** A typed exact solution, and the load that follows from it by differentiation. */
import { derivative } from "../../formula/derivative.ts";
import type { Formula } from "../../formula/formula.ts";
import { formulasOf } from "../../settings/boundary.ts";
import type { FlowProblem } from "../../solver/problems/flowProblem.ts";
import type { ExactSolution, VectorFunction } from "../../solver/solution.ts";
import { requireFinite } from "./finite.ts";

export const EXACT = "The exact solution";

export interface TypedSolution {
  /** v_x, v_y and p. */
  formulas: Formula[];
  at(t: number): ExactSolution;
  /** ρ (∂t v + (v·∇)v) − μ Δv + ∇p. A steady flow has no ∂t v. */
  load(fluid: Pick<FlowProblem, "viscosity" | "density">, t: number, steady: boolean): VectorFunction;
}

function differentiate(text: string): TypedSolution {
  const formulas = formulasOf(text, 3, EXACT);
  const gradients = formulas.flatMap((f) => [derivative(f, "x"), derivative(f, "y")]);
  const all = [...formulas, ...gradients].map(({ value }) => value);
  const [xx, yy, rate] = [["x", "x"], ["y", "y"], ["t"]].map((by) =>
    formulas.slice(0, 2).map((f) => derivative(f, ...by).value),
  );
  const at = (t: number) => (x: number, y: number, out: Float64Array) => {
    for (let k = 0; k < all.length; k++) out[k] = all[k](x, y, t);
  };
  return {
    formulas,
    at,
    load({ viscosity, density }, t, steady) {
      const [exact, u] = [at(t), new Float64Array(all.length)];
      return (x, y, out) => {
        exact(x, y, u);
        requireFinite(u[0] + u[1] + u[2], EXACT, x, y, t);
        for (let c = 0; c < 2; c++) {
          const acceleration = (steady ? 0 : rate[c](x, y, t)) + u[0] * u[3 + 2 * c] + u[1] * u[4 + 2 * c];
          const load = density * acceleration - viscosity * (xx[c](x, y, t) + yy[c](x, y, t)) + u[7 + c];
          out[c] = requireFinite(load, "A derivative of the exact solution", x, y, t);
        }
      };
    },
  };
}

let last: { text: string; solution: TypedSolution } | undefined;

/** Pictures ask for the same solution over and over, so the last one is kept. */
export function typedSolution(text: string): TypedSolution | undefined {
  if (text === "") return undefined;
  if (last?.text !== text) last = { text, solution: differentiate(text) };
  return last.solution;
}
