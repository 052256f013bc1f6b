import type { Method } from "./method.ts";
import { S } from "./s.ts";

/** S plus H² (∇p, ∇ψ) on anisotropic cells. At degree 3, edges alone do not see every pressure on a thin cell. */
export const Scell: Method = {
  ...S,
  label: "S_cell",
  name: "S with a cell term",
  summary: "S with the pressure gradient inside thin cells too, which keeps it stable at degree 3",
  terms: (options) => [...S.terms(options), { kind: "cell", on: "anisotropic", weight: ({ H }) => H * H }],
  tex: (options) => ({
    symbol: String.raw`S_\text{cell}`,
    summands: [
      ...S.tex(options).summands,
      String.raw`\gamma \sum_{K \text{ aniso}} H^2 (\nabla p, \nabla\psi)_K`,
    ],
  }),
};
