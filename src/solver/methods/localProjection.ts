import type { Method } from "./method.ts";

/** (H/2)² (∇p − m, ∇ψ − m) on every patch, with m each gradient's mean over the patch's fluid cells. */
export const LPS: Method = {
  label: "LPS",
  name: "Local projection",
  summary: "Local projection: how far the pressure gradient strays from its mean on each patch",
  gammaFactor: 8,
  uses: ["gamma"],
  highestDegree: 1,
  terms: () => [{ kind: "fluctuation", of: "gradient", over: "patch", weight: ({ H }) => (H / 2) ** 2 }],
  tex: () => ({
    symbol: String.raw`S_\text{LPS}`,
    meaning: String.raw`The bar is the mean over the fluid cells of the patch $P$, so a linear pressure costs nothing.`,
    summands: [
      String.raw`\gamma \sum_P (H/2)^2 (\nabla p - \overline{\nabla p}, \nabla\psi - \overline{\nabla\psi})_P`,
    ],
  }),
};
