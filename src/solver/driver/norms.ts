/**
 * Norms of vectors that hold both velocities and pressures. With L half the domain's longer side, p·L/μ is a velocity,
 * and so are a force over μ and a flux over L. No test in these norms depends on the units.
 */
import { boundingBox } from "../mesh/mesh.ts";
import { COMPONENTS, PRESSURE } from "../solution.ts";
import type { Equations } from "./equations.ts";

export type Product = (a: Float64Array, b: Float64Array) => number;

/** Rounding in a pressure moves the velocity, so a pressure never counts for less than this share of p·L/μ. */
const LEAST_PRESSURE_WEIGHT = 1e-4;
const NOISE = 1e-11;

/** The sums of products over the velocities and over the pressures. */
function byField(a: Float64Array, b: Float64Array): [velocity: number, pressure: number] {
  let [velocity, pressure] = [0, 0];
  for (let at = 0; at < a.length; at += COMPONENTS) {
    velocity += a[at] * b[at] + a[at + 1] * b[at + 1];
    pressure += a[at + PRESSURE] * b[at + PRESSURE];
  }
  return [velocity, pressure];
}

const weighted =
  (ofVelocity: number, ofPressure: number): Product =>
  (a, b) => {
    const [velocity, pressure] = byField(a, b);
    return ofVelocity ** 2 * velocity + ofPressure ** 2 * pressure;
  };

export class Norms {
  private readonly length: number;
  private readonly viscosity: number;
  /** For vectors of unknowns. */
  readonly dot: Product;

  constructor({ discretisation, viscosity }: Pick<Equations, "discretisation" | "viscosity">) {
    const { xMin, xMax, yMin, yMax } = boundingBox(discretisation.space.mesh.points);
    this.length = Math.max(xMax - xMin, yMax - yMin) / 2;
    this.viscosity = viscosity;
    this.dot = weighted(1, this.length / viscosity);
  }

  /** Like `dot`, except that a large pressure, as in a long channel, counts no more than the velocity of x. */
  readonly balancedAt = (x: Float64Array): Product => {
    const [velocity, pressure] = byField(x, x);
    const viscous = this.length / this.viscosity;
    const even = pressure > 0 ? Math.sqrt(velocity / pressure) : viscous;
    return weighted(1, Math.min(viscous, Math.max(LEAST_PRESSURE_WEIGHT * viscous, even)));
  };

  /** The size of one vector's velocity over that of x, or 0 where it is no more than rounding in the pressure of x. */
  velocityShare(part: Float64Array, x: Float64Array): number {
    const [[ofPart], [velocity, pressure]] = [byField(part, part), byField(x, x)];
    return ofPart > ((NOISE * this.length) / this.viscosity) ** 2 * pressure
      ? Math.sqrt(ofPart / velocity)
      : 0;
  }

  /** For right-hand sides and residuals. */
  readonly ofResidual = (residual: Float64Array): number =>
    Math.sqrt(weighted(1 / this.viscosity, 1 / this.length)(residual, residual));

  /** A right-hand side with no pattern, whose rows are all alike in size. */
  arbitraryLoad(size: number): Float64Array {
    return Float64Array.from(
      { length: size },
      (_, i) => Math.sin(i * i) * (i % COMPONENTS === PRESSURE ? this.length : this.viscosity),
    );
  }
}
