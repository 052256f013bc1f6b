import type { Mesh } from "../../mesh/mesh.ts";

export interface BallProblem {
  kind: "ball";
  /** The mesh at time zero. */
  mesh: Mesh;
}
