import type { JumpTerm, Stabilisation } from "./definition.ts";

const jump: JumpTerm = { kind: "jump", weight: (sizes, length) => sizes[length] ** 3 };
const CUBES = { ht: String.raw`h_\tau^3`, hn: String.raw`\{h_n\}^3`, H: "H^3" };

/** The continuous interior penalty h_τ³ [∂n p][∂n ψ] on every edge. */
export const Scip: Stabilisation = {
  label: "S_cip",
  summary: "The classical interior penalty: jumps of the pressure gradient only",
  gammaFactor: 4,
  anisotropic: jump,
  regular: jump,
  tex(cipWeight) {
    const term = String.raw`${CUBES[cipWeight]}\, [\partial_n p]\, [\partial_n\psi]`;
    return { symbol: String.raw`S_\text{cip}`, anisotropic: term, regular: term };
  },
};
