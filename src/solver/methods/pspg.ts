import { BP, CELL_METRICS, metricInWords } from "./brezziPitkaranta.ts";
import type { Method } from "./method.ts";

/** (M_K (∇p + inertia − f), ∇ψ) on every cell. At degree 1 the viscous part of the residual is left out. */
export const PSPG: Method = {
  ...BP,
  label: "PSPG",
  name: "PSPG",
  summary: "Pressure-stabilised Petrov-Galerkin: the momentum equation's residual on every cell",
  terms: ({ cellSize }) => [{ kind: "cell", on: "all", residual: true, weight: CELL_METRICS[cellSize] }],
  asWeights: undefined,
  tex: ({ cellSize }) => ({
    meaning: String.raw`${metricInWords(cellSize)} It weighs the residual of the momentum equation, whose viscous part linear elements lack. Without load and inertia, this is Brezzi-Pitkäranta.`,
    symbol: String.raw`S_\text{PSPG}`,
    summands: [String.raw`\gamma \sum_K (M_K (\nabla p + \rho\, \tfrac{Dv}{Dt} - f), \nabla\psi)_K`],
  }),
};
