/**
 * The paper's manufactured solution for ν = 1: v = curl ψ with ψ = k²(x − 1)³ and
 * k = (x − x₀)² + (y − y₀)² − r², and p = ∂xy ψ. The velocity vanishes on the circle k = 0, and the
 * do-nothing condition holds at x = 1. Below, a = x − x₀, b = y − y₀ and c = x − 1.
 */
import type { ExactSolution, VectorFunction } from "../solution.ts";

export interface Circle {
  x0: number;
  y0: number;
  radius: number;
}

export function manufacturedSolution({ x0, y0, radius }: Circle): ExactSolution {
  return (x, y, out) => {
    const a = x - x0;
    const b = y - y0;
    const c = x - 1;
    const k = a * a + b * b - radius * radius;
    const c2 = c * c;
    const c3 = c2 * c;
    const pressure = b * (8 * a * c3 + 12 * k * c2);
    out[0] = 4 * k * b * c3;
    out[1] = -4 * k * a * c3 - 3 * k * k * c2;
    out[2] = pressure;
    out[3] = pressure;
    out[4] = (8 * b * b + 4 * k) * c3;
    out[5] = -(8 * a * a + 4 * k) * c3 - 24 * k * a * c2 - 6 * k * k * c;
    out[6] = -pressure;
    out[7] = b * (8 * c3 + 48 * a * c2 + 24 * k * c);
    out[8] = 8 * a * c3 + (24 * b * b + 12 * k) * c2;
  };
}

/** f = −Δv + ∇p = (−∂yyy ψ, ∂xxx ψ + 2 ∂xyy ψ). */
export function manufacturedLoad({ x0, y0, radius }: Circle): VectorFunction {
  return (x, y, out) => {
    const a = x - x0;
    const b = y - y0;
    const c = x - 1;
    const k = a * a + b * b - radius * radius;
    out[0] = -24 * b * c * c * c;
    out[1] = ((40 * a * c + 72 * a * a + 48 * b * b + 60 * k) * c + 72 * k * a) * c + 6 * k * k;
  };
}
