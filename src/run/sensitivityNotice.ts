import { isOverweighted, usualGamma } from "../solver/driver/remedies.ts";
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

export function sensitivityNotices(sensitivity: number, result: Result): Notice[] {
  if (sensitivity <= DOUBTFUL_SENSITIVITY) return [];
  const share = sensitivity < 1 ? `about ${Math.round(100 * sensitivity)}%` : "all";
  const { settings } = result;
  const finding = `This pressure cannot be trusted: the stabilisation makes ${share} of it.`;
  const [cause, remedy] = isOverweighted(settings)
    ? [`γ is far above the usual ${usualGamma(settings)}, and flattens the pressure.`, "lower γ"]
    : leaks(result)
      ? [`${METHODS[settings.stab].name} lets fluid seep along cells that are long beside the passage, as through a sponge.`, "use shorter cells"]
      : ["It smooths the pressure where that changes within a few cells, such as at a corner or in a narrow gap.", "refine the mesh there"];
  const flags = settings.degree > METHODS.TH.highestDegree ? `stab TH, degree ${METHODS.TH.highestDegree}` : "stab TH";
  const advice = `Check with Taylor-Hood (${flags}), which needs no stabilisation, or ${remedy}.`;
  return [{ message: `${finding} ${cause} ${advice}`, doubt: { finding, cause } }];
}
