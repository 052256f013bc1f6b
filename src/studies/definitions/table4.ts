import { contender } from "../contenders.ts";
import { parseNumber } from "../../settings/parse.ts";
import { patchSizeChoice } from "../choices.ts";
import { PAPER_SIZES, refinementReport } from "../refinement.ts";
import type { Study } from "../study.ts";

const PRINTED = {
  S: {
    velocityGradientNorm: "2.320 2.333 2.335 2.335",
    velocityNorm: "1.354 1.356 1.355 1.354",
    pressureNorm: "3813.1 4608.4 4832.8 4912.4",
  },
  S2: {
    velocityGradientNorm: "2.319 2.333 2.335 2.335",
    velocityNorm: "1.355 1.356 1.355 1.354",
    pressureNorm: "3707.7 4597.6 4832.6 4912.1",
  },
};

export const table4: Study = {
  title: "Table 4: elastic ball",
  summary: "Norms over the fluid at t = 0.5, after fifty time steps of 0.01, for S and S₂.",
  inPaper: true,
  field: "pressure",
  choices: { finest: patchSizeChoice("Finest H", PAPER_SIZES, 1 / 8) },
  report({ finest }, measure) {
    const report = refinementReport({
      title: "The elastic ball at t = 0.5 against the paper's Table 4",
      quantities: [
        { name: "velocityGradientNorm", title: "Velocity gradient", symbol: "‖∇v_h‖" },
        { name: "velocityNorm", title: "Velocity", symbol: "‖v_h‖" },
        { name: "pressureNorm", title: "Pressure", symbol: "‖p_h‖" },
      ],
      areErrors: false,
      variants: (["S", "S2"] as const).map((stab) => ({
        settings: {
          scene: "ball",
          dt: 0.01,
          end: 0.5,
          ...contender(stab).settings(1e-4),
          gamma0: contender(stab).settings().gamma,
        },
        printed: PRINTED[stab],
      })),
      measure: (settings) => (settings.H >= parseNumber(finest) ? measure("lastStep", settings) : undefined),
    });
    return {
      ...report,
      lead: "The paper prints the fluid's stress with a factor ½ that its pressures do not bear out, so we leave it out.",
      notes: [
        "A separate solver on a body-fitted mesh also stays a few per cent below the paper's velocity norms. The cause is not known.",
        "γ₀ is 0.01 for S and 0.04 for S₂. Each halving of H takes several times as long, so the finer rows are your choice.",
      ],
    };
  },
};
