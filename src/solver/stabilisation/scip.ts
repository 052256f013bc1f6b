import type { JumpTerm, Stabilisation } from "./definition.ts";

const jump: JumpTerm = { kind: "jump", weight: (sizes, length) => sizes[length] ** 3 };

/** The continuous interior penalty h_τ³ [∂n p][∂n ψ] on every edge. */
export const Scip: Stabilisation = {
  label: "S_cip",
  summary: "The classical interior penalty: jumps of the pressure gradient only",
  gammaFactor: 4,
  anisotropic: jump,
  regular: jump,
};
