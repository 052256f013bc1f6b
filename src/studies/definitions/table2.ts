import { READING } from "../choices.ts";
import { ORDER_NOTE, refinementReport } from "../refinement.ts";
import type { Study } from "../study.ts";
import { ERRORS } from "../vocabulary.ts";

const VARIANTS = [
  {
    stab: "S",
    gamma: { printed: 0.0025, reproduced: 0.01 },
    printed: {
      velocityH1: "18.05 9.06 4.52 2.26 0.99",
      velocityL2: "0.747 0.187 0.0467 0.0117 1.99",
      pressureL2: "3.33 1.09 0.36 0.12 1.60",
    },
  },
  {
    stab: "S2",
    gamma: { printed: 0.01, reproduced: 0.16 },
    printed: {
      velocityH1: "18.04 9.06 4.52 2.26 0.99",
      velocityL2: "0.745 0.186 0.0467 0.0117 1.99",
      pressureL2: "2.82 0.91 0.29 0.10 1.63",
    },
  },
] as const;

export const table2: Study = {
  title: "Table 2: circular hole",
  summary: "Convergence of S and S₂ on the locally modified mesh, with the circle at the origin.",
  inPaper: true,
  field: "pressure",
  choices: { reading: READING },
  report({ reading }, measure) {
    const asPrinted = reading === "printed";
    const report = refinementReport({
      title: `Errors around the circular hole against the paper's Table 2, as ${reading}`,
      quantities: (["velocityH1", "velocityL2", "pressureL2"] as const).map((name) => ({
        name,
        ...ERRORS[name],
        order: name === "velocityL2" ? 2 : 1,
      })),
      areErrors: true,
      variants: VARIANTS.map(({ stab, gamma, printed }) => ({
        settings: { scene: "circle", x0: 0, stab, gamma: asPrinted ? gamma.printed : gamma.reproduced },
        printed,
      })),
      measure: (settings) =>
        measure("errors", settings, asPrinted ? {} : { conventions: { errorPoints: 2 } }),
    });
    return {
      ...report,
      lead: asPrinted
        ? "The printed γ = 0.0025 for S and 0.01 for S₂ are too weak to give the table's pressure errors, and its velocity errors were integrated less exactly than here."
        : "The table's values appear with γ = 0.01 for S and 0.16 for S₂, not the printed 0.0025 and 0.01, and with errors integrated by only 2 × 2 Gauss points.",
      notes: [
        ...(asPrinted
          ? []
          : ["Explore integrates errors accurately, so its velocity L² error is larger than the one here."]),
        "Where the paper prints two digits, its rounding alone can make a difference of a few per cent.",
        ORDER_NOTE,
      ],
    };
  },
};
