import type { VectorFunction } from "../../solution.ts";
import type { SteadyFlow } from "../steadyFlow.ts";

/** Steady flow past an obstacle. It has no load, and all of its fluid reaches a do-nothing edge. */
export interface NavierStokesProblem extends SteadyFlow {
  kind: "navier-stokes";
  /** ρ, which scales the convection: 0 is Stokes flow. */
  density: number;
  /** What the density amounts to, for messages. */
  reynolds: number;
  /** The velocity from which Newton's method starts, such as that without the obstacle. */
  firstGuess: VectorFunction;
  /** Drag and lift are reported as multiples of this force. */
  unitForce: number;
  /** The pressure difference is taken where the line at this height first meets and last leaves the obstacle. */
  probeHeight: number;
}
