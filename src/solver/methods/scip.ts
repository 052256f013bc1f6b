import { EDGE_BASED, edgeSums } from "./edgeBased.ts";
import type { Method } from "./method.ts";

const CUBES = { ht: String.raw`h_\tau^3`, hn: String.raw`\{h_n\}^3`, H: "H^3" };

/** The continuous interior penalty h_τ³ [∂n p][∂n ψ] on every edge. */
export const Scip: Method = {
  ...EDGE_BASED,
  label: "S_cip",
  name: "S_cip",
  summary: "The classical interior penalty: jumps of the pressure gradient only",
  gammaFactor: 4,
  uses: [...EDGE_BASED.uses, "cipWeight"],
  terms: ({ cipWeight }) => [{ kind: "jump", on: "all", weight: (sizes) => sizes[cipWeight] ** 3 }],
  asWeights: ({ cipWeight }) => `jump everywhere: ${{ ht: "h_tau", hn: "h_n", H: "H" }[cipWeight]}^3`,
  tex({ cipWeight }) {
    const term = String.raw`${CUBES[cipWeight]}\, [\partial_n p]\, [\partial_n\psi]`;
    return {
      symbol: String.raw`S_\text{cip}`,
      meaning: String.raw`Only jumps are penalised, so a linear pressure costs nothing and no fluid seeps. Across thin cells the jumps are large, and tie the pressure's slopes together.`,
      summands: edgeSums(term, term),
    };
  },
};
