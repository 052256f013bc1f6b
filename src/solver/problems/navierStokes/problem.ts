import type { SteadyFlow } from "../steadyFlow.ts";

export interface NavierStokesProblem extends SteadyFlow {
  kind: "navier-stokes";
}
