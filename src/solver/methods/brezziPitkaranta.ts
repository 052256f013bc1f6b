import type { CellTerm, Method, MethodOptions } from "./method.ts";

/** M_K, which stands for h² on a stretched cell. */
export const CELL_METRICS: Record<MethodOptions["cellSize"], CellTerm["weight"]> = {
  longest: ({ longestEdge }) => longestEdge ** 2,
  shortest: ({ height }) => height ** 2,
  directional: ({ moments }) => moments,
};

export const CELL_SIZE_MEANINGS: Record<MethodOptions["cellSize"], string> = {
  longest: "the square of the cell's longest edge, in every direction",
  shortest: "the square of the cell's height over its longest edge, in every direction",
  directional: "in each direction, the square of the cell's size in that direction",
};

export const metricInWords = (cellSize: MethodOptions["cellSize"]): string =>
  `The weight $M_K$: ${CELL_SIZE_MEANINGS[cellSize]}.`;

/** (M_K ∇p, ∇ψ) on every cell. */
export const BP: Method = {
  label: "BP",
  name: "Brezzi-Pitkäranta",
  summary: "Brezzi-Pitkäranta: the pressure gradient on every cell, weighted by the cell's size",
  gammaFactor: 8,
  uses: ["gamma", "cellSize"],
  highestDegree: 1,
  terms: ({ cellSize }) => [{ kind: "cell", on: "all", weight: CELL_METRICS[cellSize] }],
  asWeights: ({ cellSize }) =>
    cellSize === "directional" ? undefined : `cell everywhere: h_${cellSize === "longest" ? "max" : "min"}^2`,
  tex: ({ cellSize }) => ({
    meaning: String.raw`${metricInWords(cellSize)} Even the exact pressure is penalised, so some fluid seeps down its gradient.`,
    symbol: String.raw`S_\text{BP}`,
    summands: [String.raw`\gamma \sum_K (M_K \nabla p, \nabla\psi)_K`],
  }),
};
