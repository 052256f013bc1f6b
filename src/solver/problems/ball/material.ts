/** The St Venant-Kirchhoff solid in plane strain. A 2 × 2 tensor is four numbers, row by row. */
export interface Lame {
  /** μ_s */
  shear: number;
  /** λ_s */
  lame: number;
}

/** Writes F = (I − ∇u)⁻¹ for an Eulerian displacement gradient, and returns J = det(I − ∇u) = 1/det F. */
export function deformationGradient(gradient: ArrayLike<number>, from: number, F: Float64Array): number {
  const J = (1 - gradient[from]) * (1 - gradient[from + 3]) - gradient[from + 1] * gradient[from + 2];
  F[0] = (1 - gradient[from + 3]) / J;
  F[1] = gradient[from + 1] / J;
  F[2] = gradient[from + 2] / J;
  F[3] = (1 - gradient[from]) / J;
  return J;
}

/** Writes Σ = 2μE + λ tr(E) I with E = (FᵀF − I)/2. */
export function piolaStress(F: Float64Array, { shear, lame }: Lame, stress: Float64Array): void {
  const xx = F[0] * F[0] + F[2] * F[2] - 1;
  const yy = F[1] * F[1] + F[3] * F[3] - 1;
  stress[0] = shear * xx + (lame * (xx + yy)) / 2;
  stress[1] = stress[2] = shear * (F[0] * F[1] + F[2] * F[3]);
  stress[3] = shear * yy + (lame * (xx + yy)) / 2;
}

/** The stiffness against shear waves along the principal axes, μ + (λ + 2μ) tr E. Compression lowers it. */
export function shearStiffness(F: Float64Array, { shear, lame }: Lame): number {
  const trace = (F[0] * F[0] + F[1] * F[1] + F[2] * F[2] + F[3] * F[3]) / 2 - 1;
  return shear + (lame + 2 * shear) * trace;
}
