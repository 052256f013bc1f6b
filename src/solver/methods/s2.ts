import { EDGE_BASED, edgeSums, GRADIENT_JUMPS } from "./edgeBased.ts";
import type { Method } from "./method.ts";

/** {h_n (h_n² ∂n p ∂n ψ + h_τ² ∂τ p ∂τ ψ)} on anisotropic edges, {h_n}³ [∇p]·[∇ψ] elsewhere. */
export const S2: Method = {
  ...EDGE_BASED,
  label: "S₂",
  name: "S₂",
  summary: "Averages of the pressure gradient on thin cells, weighted by each cell's own sizes",
  gammaFactor: 4,
  terms: () => [
    { kind: "mean", normal: ({ hn }) => hn * hn * hn, tangential: ({ hn, ht }) => hn * ht * ht },
    { kind: "jump", on: "regular", weight: ({ hn }) => hn * hn * hn },
  ],
  asWeights: () => "mean: h_n^3, h_n h_tau^2; jump: h_n^3",
  tex: () => ({
    symbol: "S_2",
    meaning: String.raw`Like $S$, but each direction gets the cell's own size. Across a sliver that is next to nothing, so the pressure may step there.`,
    summands: edgeSums(
      String.raw`\{h_n^3\, \partial_n p\, \partial_n\psi + h_n h_\tau^2\, \partial_\tau p\, \partial_\tau\psi\}`,
      String.raw`\{h_n\}^3\, ${GRADIENT_JUMPS}`,
    ),
  }),
};
