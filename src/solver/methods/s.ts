import { EDGE_BASED, edgeSums, GRADIENT_JUMPS } from "./edgeBased.ts";
import type { Method } from "./method.ts";

export const WEIGHTS_OF_S = "mean: H^2 h_n; jump: H^2 h_n";

/** H² {h_n ∇p·∇ψ} on anisotropic edges, H² {h_n} [∇p]·[∇ψ] elsewhere. */
export const S: Method = {
  ...EDGE_BASED,
  label: "S",
  name: "S",
  summary: "Averages of the pressure gradient on thin cells, weighted by the patch size",
  gammaFactor: 1,
  terms: () => [
    { kind: "mean", normal: ({ hn, H }) => H * H * hn, tangential: ({ hn, H }) => H * H * hn },
    { kind: "jump", on: "regular", weight: ({ hn, H }) => H * H * hn },
  ],
  asWeights: () => WEIGHTS_OF_S,
  tex: () => ({
    symbol: "S",
    meaning: String.raw`On anisotropic edges the gradient itself is penalised, with the patch size $H$ in every direction. That holds the pressure on slivers firmly, but lets fluid seep through a passage that is narrow beside its cells' length.`,
    summands: edgeSums(
      String.raw`H^2 \{h_n \nabla p \cdot \nabla\psi\}`,
      String.raw`H^2 \{h_n\}\, ${GRADIENT_JUMPS}`,
    ),
  }),
};
