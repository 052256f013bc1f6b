/** The norms in which stability is measured. Their weights keep the constant independent of the viscosity μ. */
import type { Equations } from "../driver/equations.ts";
import { ofCell } from "../fem/coefficients.ts";
import { ddot, dot, grad, scalarOf } from "../fem/form.ts";
import { Integrator } from "../fem/integrator.ts";
import { assembleMatrix } from "../fem/repeatedRows.ts";
import { type BlockPattern, multiply } from "../linalg/blockMatrix.ts";
import { p, phi, psi, v } from "../problems/flowForms.ts";
import { BLOCK } from "../solution.ts";

/** The classical μ ‖∇v‖² + ‖p‖²/μ, or the paper's triple norm, which adds H² ‖∇p‖²/μ. */
export type StabilityNorm = "classical" | "triple";

/** The map x ↦ N x for the norm's Gram matrix N, with no boundary condition. */
export function gramProduct(
  { discretisation, viscosity: mu }: Equations,
  pattern: BlockPattern,
  norm: StabilityNorm,
) {
  const { numbering, space } = discretisation;
  const H = scalarOf(ofCell(1, (cell, out) => (out[0] = space.mesh.patchSize[cell])));
  const classical = ddot(grad(v), grad(phi))
    .times(mu)
    .plus(p.times(psi).times(1 / mu));
  const gradients = dot(grad(p), grad(psi))
    .times(H)
    .times(H)
    .times(1 / mu);
  const forms = norm === "triple" ? [classical, gradients] : [classical];
  const gram = { pattern, values: new Float64Array(BLOCK * pattern.rowStart[pattern.nodeCount]) };
  assembleMatrix(
    gram,
    space,
    forms.map((form) => new Integrator(numbering, { form })),
  );
  return (x: Float64Array, out: Float64Array): void => multiply(gram, x, out);
}
