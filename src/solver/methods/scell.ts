import type { Method } from "./method.ts";
import { S, WEIGHTS_OF_S } from "./s.ts";

/** S plus H² (∇p, ∇ψ) on anisotropic cells. At degree 3, edges alone do not see every pressure on a thin cell. */
export const Scell: Method = {
  ...S,
  label: "S_cell",
  name: "S with a cell term",
  summary: "S with the pressure gradient inside thin cells too, which keeps it stable at degree 3",
  terms: (options) => [...S.terms(options), { kind: "cell", on: "anisotropic", weight: ({ H }) => H * H }],
  asWeights: () => `${WEIGHTS_OF_S}; cell: H^2`,
  tex: (options) => ({
    symbol: String.raw`S_\text{cell}`,
    meaning: String.raw`This is $S$ with a term inside the anisotropic cells, and is not in the paper. At degree 3 a thin cell has pressures that its edges hardly see, and the cell term holds them.`,
    summands: [
      ...S.tex(options).summands,
      String.raw`\gamma \sum_{K \text{ aniso}} H^2 (\nabla p, \nabla\psi)_K`,
    ],
  }),
};
