import type { Notice } from "../inputError.ts";
import type { LevelSet, Mesh } from "../mesh/mesh.ts";
import type { ExactSolution, VectorFunction } from "../solution.ts";

/** What holds on a part of the boundary. */
export type Condition =
  /** v = 0. It wins where it meets another condition. */
  | { kind: "wall" }
  /** v·n = 0, and no shear stress. */
  | { kind: "slip" }
  /** With `component`, only v_x (0) or v_y (1) is prescribed, and the other is do-nothing. */
  | { kind: "velocity"; velocity: BoundaryVelocity; component?: 0 | 1 }
  /** μ ∂n v − p n = −pressure·n. Without a pressure, this is the do-nothing condition. With `tractionOf`, the right side is that of an exact solution. */
  | { kind: "pressure"; pressure?: (x: number, y: number) => number; tractionOf?: ExactSolution };

/** Writes the velocity at a point of an edge into `out`. */
export type BoundaryVelocity = (x: number, y: number, out: Float64Array, edge: number) => void;

export const WALL: Condition = { kind: "wall" };
export const DO_NOTHING: Condition = { kind: "pressure" };

/** By the names of `partsOf`. A part that is left out is a wall. */
export type Conditions = ReadonlyMap<string, Condition>;

export const conditionsFrom = (byName: Record<string, Condition>): Conditions =>
  new Map(Object.entries(byName));

/** Stokes or Navier-Stokes flow. It knows no method. */
export interface FlowProblem {
  mesh: Mesh;
  /** From velocity degree 2 on, the cells at the hole are bent onto this curve. */
  curve?: LevelSet;
  /** The dynamic viscosity μ = ρν. */
  viscosity: number;
  /** ρ, which scales the inertia: 0 is Stokes flow. */
  density: number;
  /** The force per volume. */
  load?: VectorFunction;
  /** The Gauss points per direction for the load, if not the velocity's degree + 2. */
  loadPoints?: number;
  conditions: Conditions;
  /** A piece of the fluid with no pressure condition gets this solution's mean pressure, or else the mean zero. */
  pressureReference?: ExactSolution;
  /** The velocity from which Newton's method starts, such as that without the obstacle. Else it is the Stokes flow. */
  firstGuess?: VectorFunction;
  /** What the density amounts to, for messages. */
  reynolds?: number;
}

/** What is reported of an obstacle. */
export interface Forces {
  drag: number;
  lift: number;
  pressureDifference: number;
}

/** What a problem needs to be stepped in time. */
export interface Evolution {
  /** The data at a time. Without it they stay as they are. */
  at?(t: number): FlowProblem;
  /** The flow at t = 0. Without it the fluid starts from rest. */
  initial?: ExactSolution;
  /** Present if the obstacle may be moved while the flow runs: how fast at most, and how near to the boundary. */
  towing?: { topSpeed: number; leastGap: number; reach: number };
}

/** A flow in a domain of its own, and what is to be told about it. */
export interface SteadyProblem extends FlowProblem, Evolution {
  kind: "steady";
  notices?: Notice[];
  /** The mesh was not made for these data, so the result is checked for signs that it is too coarse. */
  untried?: boolean;
  /** Whether to compute the stream function. */
  streamlines?: boolean;
  obstacle?: {
    /** Drag and lift are reported as multiples of this force. */
    unitForce: number;
    /** The pressure difference is taken where the line at this height first meets and last leaves the obstacle. */
    probeHeight: number;
    /** The diameter over the mean speed, which makes a frequency the Strouhal number. */
    passingTime?: number;
  };
}
