import { unusualWeights, usualGamma } from "../solver/driver/remedies.ts";
import type { Notice } from "../solver/inputError.ts";
import { METHODS, termsOf } from "../solver/methods/methods.ts";
import type { Result } from "./result.ts";

/** Above this sensitivity, a result gets a notice. */
export const DOUBTFUL_SENSITIVITY = 0.05;
/** From this aspect ratio on, the length of the cells may be to blame. */
const STRETCHED = 5;

/** Terms in the pressure or its gradient act like a porous medium. Jumps and patch means vanish on a linear pressure. */
function leaks({ settings, solution, worst }: Result): boolean {
  const { fluid, anisotropic } = solution.space.mesh;
  const hasAnisotropicCells = anisotropic.some((is, cell) => is && fluid[cell]);
  const isPorous = termsOf(settings).some((term) =>
    term.kind === "fluctuation"
      ? term.of === "value"
      : term.kind !== "jump" && (hasAnisotropicCells || (term.kind === "cell" && term.on === "all")),
  );
  return isPorous && worst.aspect > STRETCHED;
}

/** A small γ may be just what stops a leak, so it is blamed last. */
function explain(result: Result): { cause: string; remedy: string } {
  const { settings } = result;
  const usual = usualGamma(settings);
  const weights = unusualWeights(settings);
  const heavy = weights.find(({ isAbove }) => isAbove)?.symbol;
  if (heavy)
    return {
      cause: `${heavy} is far above the usual ${usual}, and flattens the pressure.`,
      remedy: `lower ${heavy}`,
    };
  if (leaks(result))
    return {
      cause: `${METHODS[settings.stab].name} lets fluid seep along cells that are long beside the passage, as through a sponge.`,
      remedy: "use shorter cells",
    };
  const light = weights.at(0)?.symbol;
  if (light)
    return {
      cause: `${light} is far below the usual ${usual}, and may let the pressure oscillate.`,
      remedy: `raise ${light}`,
    };
  return {
    cause:
      "It smooths the pressure where that changes within a few cells, such as at a corner or in a narrow gap.",
    remedy: "refine the mesh there",
  };
}

export function sensitivityNotices(sensitivity: number, result: Result): Notice[] {
  if (sensitivity <= DOUBTFUL_SENSITIVITY) return [];
  const share = sensitivity < 1 ? `about ${Math.round(100 * sensitivity)}%` : "all";
  const { settings } = result;
  const finding = `This pressure cannot be trusted: the stabilisation makes ${share} of it.`;
  const { cause, remedy } = explain(result);
  const flags =
    settings.degree > METHODS.TH.highestDegree ? `stab TH, degree ${METHODS.TH.highestDegree}` : "stab TH";
  const advice = `Check with Taylor-Hood (${flags}), which needs no stabilisation, or ${remedy}.`;
  return [{ message: `${finding} ${cause} ${advice}`, doubt: { finding, cause } }];
}
