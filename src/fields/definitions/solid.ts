import type { Result } from "../../run/result.ts";
import { deformationGradient, piolaStress } from "../../solver/problems/ball/material.ts";
import { vectorGradient } from "../../solver/fem/cellPoint.ts";
import type { CellFunction, Field } from "../field.ts";

export const hasSolid = (result: Result): boolean => result.displacement !== undefined;

/** `formula` gets F = (I − ∇u)⁻¹, row by row, and J = 1/det F. */
function ofDeformation(
  { solution: { space }, displacement = new Float64Array(2 * space.nodeCount) }: Result,
  formula: (F: Float64Array, J: number) => number,
): CellFunction {
  const [gradient, F] = [new Float64Array(4), new Float64Array(4)];
  return {
    degree: 1,
    components: 1,
    evaluate(point, out) {
      vectorGradient(space, point, displacement, 2, gradient);
      out[0] = formula(F, deformationGradient(gradient, 0, F));
    },
  };
}

/** The Frobenius norm of the Cauchy stress J F Σ Fᵀ. */
export const solidStress: Field = {
  label: "Solid stress",
  symbol: "|σ_s|",
  scale: "magnitude",
  lives: "solid",
  available: hasSolid,
  read(result) {
    const stress = new Float64Array(4);
    return ofDeformation(result, (F, J) => {
      piolaStress(F, result.settings, stress);
      const entry = (r: number, c: number) =>
        F[r] * (stress[0] * F[c] + stress[1] * F[c + 1]) +
        F[r + 1] * (stress[2] * F[c] + stress[3] * F[c + 1]);
      return J * Math.hypot(entry(0, 0), Math.SQRT2 * entry(0, 2), entry(2, 2));
    });
  },
};

export const areaChange: Field = {
  label: "Change of area",
  symbol: "det F − 1",
  scale: "signed",
  lives: "solid",
  available: hasSolid,
  read: (result) => ofDeformation(result, (_, J) => 1 / J - 1),
};
