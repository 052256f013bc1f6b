import { formatNumber } from "../../notation/numbers.ts";
import { parseSetting } from "../../settings/schema.ts";
import { changedChoices, convention, READING } from "../choices.ts";
import { ORDER_NOTE, refinementReport } from "../refinement.ts";
import type { Conventions, Study } from "../study.ts";
import { ERRORS, NORMS } from "../vocabulary.ts";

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

const CONVENTIONS = {
  thin: convention("Thin rows", ["0.0005", "H/2000"], ["0.001", "H/1000"]),
  gamma: convention("γ of S₂ and S_cip", ["0.16", "0.16"], ["0.04", "0.04"]),
  jumps: convention("Jump terms", ["patch", "Inside patches"], ["all", "On all edges"]),
  quadrature: convention("Load and errors", ["2x2", "2 × 2 points"], ["accurate", "Accurate"]),
  means: convention("Mean terms", ["full", "Sides in full"], ["halves", "Half of each"]),
};

export const table1: Study = {
  title: "Table 1: thin layers",
  summary: "Three stabilisations on a mesh whose rows alternate between a very thin one and the rest of H.",
  inPaper: true,
  field: "pressure",
  choices: { reading: READING, ...CONVENTIONS, cipWeight: { label: "Weight of S_cip", options: WEIGHTS } },
  report(chosen, measure) {
    const { reading, cipWeight } = chosen;
    const shared = {
      scene: "layers",
      thin: Number(chosen.thin),
      jumps: parseSetting("jumps", chosen.jumps),
    } as const;
    const conventions: Conventions = {
      ...(chosen.quadrature === "2x2" && { loadPoints: 2, errorPoints: 2 }),
      ...(chosen.means === "full" && { means: "full" }),
    };
    const changes = changedChoices(table1, chosen).filter((name) => name in CONVENTIONS);
    const setUp = [`as ${reading}`, ...changes.map((name) => `${name} = ${chosen[name]}`)].join(", but ");
    const weight = WEIGHTS.find(({ value }) => value === cipWeight)?.label;
    const { differences, ...report } = refinementReport({
      title: `Errors on thin layers against the paper's Table 1, ${setUp}, with the weight ${weight} in S_cip`,
      quantities: NORMS.map((name) => ({ name, ...ERRORS[name], order: EXPECTED[name] })),
      areErrors: true,
      variants: (["S", "S2", "Scip"] as const).map((stab) => ({
        settings: {
          ...shared,
          stab,
          gamma: stab === "S" ? 0.01 : Number(chosen.gamma),
          cipWeight: parseSetting("cipWeight", cipWeight),
        },
        printed: PRINTED[stab],
      })),
      measure: (settings) => measure("errors", settings, { conventions }),
    });
    const largest = Math.max(...differences.map(Math.abs));
    const finding = Number.isNaN(largest)
      ? ""
      : ` With this set-up, the largest difference in its ${differences.length} entries is ${formatNumber(100 * largest, 2)}%.`;
    return {
      ...report,
      lead: `Five conventions reproduce the paper's table, where its text says otherwise or is silent.${finding}`,
      notes: [
        ...(cipWeight === "ht"
          ? []
          : ["The paper prints S_cip for the weight h_τ³ only, and says that the others did not help much."]),
        "The conventions were fitted on H = 1/4 and 1/8, and then held on the two finer meshes. They describe the printed numbers. We have not seen how those were computed.",
        "With jumps on all edges, as its formula is printed, S_cip converges far better than the table says.",
        "Sides in full: the mean {·} has no factor ½, and its leading h_n on an edge inside a patch is the mean of both cells. The paper does not say how it integrates.",
        "A row opens with the usual mean and accurate integrals, so its errors in Explore are those of “Half of each” and “Accurate”.",
        "Both set-ups read the second term of S₂ as tangential, as Example 2 prints it. Example 1 prints a normal derivative there.",
        ORDER_NOTE,
      ],
    };
  },
};
