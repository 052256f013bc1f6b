import type { CellTerm, Method, MethodOptions } from "./method.ts";

/** M_K, which stands for h² on a stretched cell. */
export const CELL_METRICS: Record<MethodOptions["cellSize"], CellTerm["weight"]> = {
  longest: ({ longestEdge }) => longestEdge ** 2,
  shortest: ({ height }) => height ** 2,
  directional: ({ moments }) => moments,
};

/** (M_K ∇p, ∇ψ) on every cell. */
export const BP: Method = {
  label: "BP",
  name: "Brezzi-Pitkäranta",
  summary: "Brezzi-Pitkäranta: the pressure gradient on every cell, weighted by the cell's size",
  gammaFactor: 8,
  uses: ["gamma", "cellSize"],
  highestDegree: 1,
  terms: ({ cellSize }) => [{ kind: "cell", on: "all", weight: CELL_METRICS[cellSize] }],
  tex: () => ({
    symbol: String.raw`S_\text{BP}`,
    summands: [String.raw`\gamma \sum_K (M_K \nabla p, \nabla\psi)_K`],
  }),
};
