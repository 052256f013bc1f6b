/** The weak forms of incompressible flow. The continuity equation is negated, which makes Stokes' system symmetric. */
import { normal } from "../fem/coefficients.ts";
import { ddot, div, grad, mul, type Scalar, scalarOf, Vector, vectorOf } from "../fem/form.ts";

export const v = vectorOf({ role: "unknown", field: "velocity" });
export const p = scalarOf({ role: "unknown", field: "pressure" });
export const phi = vectorOf({ role: "test", field: "velocity" });
export const psi = scalarOf({ role: "test", field: "pressure" });

/** μ (∇v, ∇φ) − (p, div φ) − (div v, ψ) */
export const stokes = (mu: number): Scalar =>
  ddot(grad(v), grad(phi))
    .times(mu)
    .minus(p.times(div(phi)))
    .minus(div(v).times(psi));

/** (w·∇)v */
export const convection = (w: Vector): Vector => mul(grad(v), w);

/** μ ∂n v − p n, which is what `stokes` passes on at the boundary. */
export const naturalTraction = (mu: number): Vector => mul(grad(v), normal).times(mu).minus(normal.times(p));

/** What that lacks of the true traction: μ ∇vᵀn. As div v = 0, it is μ (−∂τ v_y, ∂τ v_x), with the fluid left of τ. */
export function remainingTraction(mu: number): Vector {
  const along = mul(grad(v), new Vector(normal.y.times(-1), normal.x));
  return new Vector(along.y.times(-mu), along.x.times(mu));
}
