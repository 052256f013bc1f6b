import { parseSetting } from "../../settings/schema.ts";
import { READING } from "../choices.ts";
import { ORDER_NOTE, refinementReport } from "../refinement.ts";
import type { Study } from "../study.ts";
import { ERRORS, matched, NORMS } from "../vocabulary.ts";

const PRINTED = {
  S: {
    velocityH1: "20.55 10.14 5.02 2.50 1.02",
    velocityL2: "1.27 0.320 0.0800 0.0200 2.00",
    pressureL2: "14.04 4.60 1.46 0.47 1.62",
    pressureH1: "123.5 79.8 52.6 35.7 0.61",
  },
  S2: { pressureL2: "14.04 5.86 2.43 1.07 1.26", pressureH1: "3073.6 3910.3 4336.1 4534.5 -0.17" },
  Scip: { pressureL2: "41.23 22.06 16.56 10.82 0.69", pressureH1: "535.9 595.9 912.3 1197.9 -0.43" },
};

const WEIGHTS = [
  { value: "ht", label: "h_τ³" },
  { value: "hn", label: "h_n³" },
  { value: "H", label: "H³" },
];

const EXPECTED = { velocityH1: 1, velocityL2: 2, pressureL2: 1, pressureH1: undefined };

export const table1: Study = {
  title: "Table 1: thin layers",
  summary: "Three stabilisations on a mesh whose rows alternate between H/1000 and the rest of H.",
  inPaper: true,
  field: "pressure",
  choices: { reading: READING, cipWeight: { label: "Weight of S_cip", options: WEIGHTS } },
  report({ reading, cipWeight }, measure) {
    const asPrinted = reading === "printed";
    const jumps = asPrinted ? "all" : "patch";
    const weight = WEIGHTS.find(({ value }) => value === cipWeight)?.label;
    const cip = { ...matched("Scip"), jumps, cipWeight: parseSetting("cipWeight", cipWeight) } as const;
    const report = refinementReport({
      title: `Errors on thin layers against the paper's Table 1, as ${reading}, with the weight ${weight} in S_cip`,
      quantities: NORMS.map((name) => ({ name, ...ERRORS[name], order: EXPECTED[name] })),
      areErrors: true,
      variants: [matched("S"), matched("S2"), cip].map((settings) => ({
        settings: { scene: "layers", ...settings },
        printed: PRINTED[settings.stab],
      })),
      measure: (settings) => measure("errors", settings),
    });
    return {
      ...report,
      lead: asPrinted
        ? "The printed formula for S_cip has jumps on all edges, and with those it converges far better than the table says."
        : "S_cip comes near the paper's values only without the jumps between patches, which the paper's code leaves out.",
      notes: [
        ...(cipWeight === "ht"
          ? []
          : ["The paper prints S_cip for the weight h_τ³ only, and says that the others did not help much."]),
        "Why the pressure errors differ from the paper's even as reproduced, most of all for S₂, is not known.",
        "Both set-ups read the second term of S₂ as tangential, as Example 2 prints it. Example 1 prints a normal derivative there.",
        ORDER_NOTE,
      ],
    };
  },
};
