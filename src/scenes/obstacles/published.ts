import type { Shedding } from "../../solver/analysis/shedding.ts";
import type { Forces } from "../../solver/problems/flowProblem.ts";
import type { SceneName } from "../scenes.ts";

interface Published {
  source: string;
  /** How the values are scaled. */
  units: string;
  values: Partial<Forces & Shedding>;
}

/** Other people's results, to show beside ours. No solver reads them. */
export const PUBLISHED: Partial<Record<SceneName, Published>> = {
  dfg: {
    source: "Reference values for Schäfer and Turek's benchmark 2D-1.",
    units: "Drag and lift are the coefficients 2F/(ρU²D).",
    values: { drag: 5.57953523, lift: 0.01061895, pressureDifference: 0.11752017 },
  },
  street: {
    source: "The middle of Schäfer and Turek's ranges for their benchmark 2D-2.",
    units: "Drag and lift are the coefficients 2F/(ρU²D).",
    values: { largestDrag: 3.23, largestLift: 1, strouhal: 0.3 },
  },
  cylinder: {
    source: "The standard value for a cylinder that blocks half of a channel.",
    units: "Drag is in units of viscosity times mean speed.",
    values: { drag: 132.36 },
  },
};
