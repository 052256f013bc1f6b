import { GRADIENT_JUMPS, type Stabilisation } from "./definition.ts";

/** H² {h_n ∇p·∇ψ} on anisotropic edges, H² {h_n} [∇p]·[∇ψ] elsewhere. */
export const S: Stabilisation = {
  label: "S",
  summary: "Averages of the pressure gradient on thin cells, weighted by the patch size",
  gammaFactor: 1,
  anisotropic: { kind: "mean", normal: ({ hn, H }) => H * H * hn, tangential: ({ hn, H }) => H * H * hn },
  regular: { kind: "jump", weight: ({ hn, H }) => H * H * hn },
  tex: () => ({
    symbol: "S",
    anisotropic: String.raw`H^2 \{h_n \nabla p \cdot \nabla\psi\}`,
    regular: String.raw`H^2 \{h_n\}\, ${GRADIENT_JUMPS}`,
  }),
};
