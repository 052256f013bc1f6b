import { lagrangeSpace, type Space } from "./fem/space.ts";
import type { Mesh } from "./mesh/mesh.ts";

/** Unknowns per node: v_x, v_y and the pressure. */
export const COMPONENTS = 3;
export const PRESSURE = 2;
/** Matrix entries per pair of nodes. */
export const BLOCK = COMPONENTS * COMPONENTS;

/** A discrete velocity and pressure. Plain data. */
export interface Solution {
  space: Space;
  /** v_x, v_y and p at each node. */
  values: Float64Array;
  /** Leaves out Dirichlet values and the hole. */
  unknowns: number;
  /** ‖b − Ax‖ / ‖b‖ of the last system solved. */
  residual: number;
}

/** A fluid at rest, of degree 1. */
export function zeroSolution(mesh: Mesh): Solution {
  const values = new Float64Array(COMPONENTS * mesh.vertexCount);
  return { space: lagrangeSpace(mesh, 1), values, unknowns: 0, residual: 0 };
}

/** Writes a vector's two components into `out`. */
export type VectorFunction = (x: number, y: number, out: Float64Array) => void;

/** Writes v_x, v_y, p, then ∂x and ∂y of v_x, of v_y and of p into `out`: nine numbers. */
export type ExactSolution = (x: number, y: number, out: Float64Array) => void;
