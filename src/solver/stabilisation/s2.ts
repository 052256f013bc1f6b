import { GRADIENT_JUMPS, type Stabilisation } from "./definition.ts";

/** {h_n (h_n² ∂n p ∂n ψ + h_τ² ∂τ p ∂τ ψ)} on anisotropic edges, {h_n}³ [∇p]·[∇ψ] elsewhere. */
export const S2: Stabilisation = {
  label: "S₂",
  summary: "Averages of the pressure gradient on thin cells, weighted by each cell's own sizes",
  gammaFactor: 4,
  anisotropic: { kind: "mean", normal: ({ hn }) => hn * hn * hn, tangential: ({ hn, ht }) => hn * ht * ht },
  regular: { kind: "jump", weight: ({ hn }) => hn * hn * hn },
  tex: () => ({
    symbol: "S_2",
    anisotropic: String.raw`\{h_n^3\, \partial_n p\, \partial_n\psi + h_n h_\tau^2\, \partial_\tau p\, \partial_\tau\psi\}`,
    regular: String.raw`\{h_n\}^3\, ${GRADIENT_JUMPS}`,
  }),
};
