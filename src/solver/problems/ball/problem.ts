import type { Mesh, PatchGrid } from "../../mesh/mesh.ts";
import type { Circle } from "../manufactured.ts";
import type { Lame } from "./material.ts";

/** An elastic ball at rest in a rectangular channel, whose inflow then starts. */
export interface BallProblem {
  kind: "ball";
  /** The mesh at time zero. */
  mesh: Mesh;
  /** Uniform, with square patches. */
  grid: PatchGrid;
  ball: Circle;
  solid: Lame & { density: number };
  /** `viscosity` is the dynamic one, ρν. */
  fluid: { density: number; viscosity: number };
  /** v_x on the left side. */
  inflow(y: number, t: number): number;
}

/** The ball must stay this far from the boundary, in units of H. There is no model of contact. */
export const LEAST_GAP = 1 / 4;

export const WALL_NAMES = { left: "inlet", right: "outlet", bottom: "bottom wall", top: "top wall" };
