import type { Method } from "./method.ts";

/** (p − m, ψ − m) on every cell, with m each function's mean over the cell. The published method has γ = 1. */
export const DB: Method = {
  label: "DB",
  name: "Dohrmann-Bochev",
  summary: "Dohrmann-Bochev: how far the pressure strays from its mean on each cell",
  gammaFactor: 100,
  uses: ["gamma"],
  highestDegree: 1,
  terms: () => [{ kind: "fluctuation", of: "value", over: "cell", weight: () => 1 }],
  tex: () => ({
    symbol: String.raw`S_\text{DB}`,
    meaning: String.raw`The bar is the mean over the cell $K$. The method needs no cell size, and $\gamma = 1$ is the published one.`,
    summands: [String.raw`\gamma \sum_K (p - \overline{p}, \psi - \overline{\psi})_K`],
  }),
};
