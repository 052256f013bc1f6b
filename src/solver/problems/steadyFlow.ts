import type { Notice } from "../inputError.ts";
import type { LevelSet, Mesh } from "../mesh/mesh.ts";
import type { ExactSolution, VectorFunction } from "../solution.ts";

/** The data that steady Stokes and Navier-Stokes problems share. The velocity is zero on the hole. */
export interface SteadyFlow {
  mesh: Mesh;
  /** From degree 2 on, the cells at the hole are bent onto this curve. */
  curve?: LevelSet;
  /** The dynamic viscosity ρν. */
  viscosity: number;
  load?: VectorFunction;
  /** The velocity on an edge of the outer boundary, or nothing for the do-nothing condition. */
  boundaryVelocity(edge: number): VectorFunction | undefined;
  /** A part of the fluid with no do-nothing edge gets this solution's mean pressure, or else the mean zero. */
  pressureReference?: ExactSolution;
  notices?: Notice[];
}

export const noSlip: VectorFunction = (_x, _y, out) => {
  out[0] = 0;
  out[1] = 0;
};
