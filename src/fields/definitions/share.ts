import { stabilisationShares } from "../../solver/analysis/stabilisationShares.ts";
import { isStabilised } from "../../solver/methods/methods.ts";
import { type Field, perCell } from "../field.ts";

/** A logarithmic scale must end somewhere. */
const LEAST_SHOWN = 1e-6;

/** Where the stabilisation acts on the computed pressure. The shares add up to 100%. */
export const share: Field = {
  label: "Share of the stabilisation",
  symbol: "S_K ÷ S in %",
  scale: "logarithmic",
  leastRange: { min: 1e-3, max: 1 },
  lives: "fluid",
  available: ({ settings, difference }) => isStabilised(settings) && !difference,
  read({ solution, settings }) {
    const shares = stabilisationShares(solution, settings);
    const total = shares.reduce((sum, part) => sum + part, 0) || 1;
    return perCell((cell) => Math.max(LEAST_SHOWN, (100 * shares[cell]) / total));
  },
};
