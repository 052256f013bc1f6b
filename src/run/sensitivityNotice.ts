import { unusualWeights, usualGamma } from "../solver/driver/remedies.ts";
import type { Notice } from "../solver/inputError.ts";
import { METHODS, termsOf, usesGamma0 } from "../solver/methods/methods.ts";
import type { Result } from "./result.ts";

/** Above this sensitivity, a result gets a notice. */
export const DOUBTFUL_SENSITIVITY = 0.05;
/** In time it is lower, as a wake magnifies the error: in `street`, 0.045 goes with a drag that is 25% too high. */
export const DOUBTFUL_IN_TIME = 0.025;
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
  const isSmall = METHODS[settings.stab].uses.includes("cellSize") && settings.cellSize === "shortest";
  return isPorous && !isSmall && worst.aspect > STRETCHED;
}

/** Scenes give thin cells a small γ on purpose, so it is blamed only where no γ₀ makes up for it. */
function weakWeight({ settings }: Result): string | undefined {
  const weak = unusualWeights(settings).findLast(({ isAbove }) => !isAbove)?.symbol;
  return weak === "γ" && usesGamma0(settings) && settings.gamma0 !== settings.gamma ? undefined : weak;
}

function explain(result: Result): { cause: string; remedy: string } {
  const { settings } = result;
  const weak = weakWeight(result);
  const oscillation = `${weak} is far below the usual ${usualGamma(settings)}, and may let the pressure oscillate.`;
  const seepage = `${METHODS[settings.stab].name} lets fluid seep along cells that are long beside the passage, as through a sponge.`;
  if (leaks(result))
    return { cause: weak ? `Either ${seepage} Or ${oscillation}` : seepage, remedy: "use shorter cells" };
  if (weak) return { cause: oscillation, remedy: `raise ${weak}` };
  return {
    cause:
      "It smooths the pressure where that changes within a few cells, such as at a corner or in a narrow gap.",
    remedy: "refine the mesh there",
  };
}

function doubtOn(
  { settings }: Result,
  finding: string,
  { cause, remedy }: ReturnType<typeof explain>,
): Notice {
  const { highestDegree } = METHODS.TH;
  const flags = settings.degree > highestDegree ? `stab TH, degree ${highestDegree}` : "stab TH";
  const advice = `Check with Taylor-Hood (${flags}), which needs no stabilisation, or ${remedy}.`;
  return { message: `${finding} ${cause} ${advice}`, doubt: { finding, cause } };
}

const shareText = (share: number) => (share < 0.995 ? `about ${Math.round(100 * share)}%` : "all");

export function sensitivityNotices(
  sensitivity: number,
  result: Result,
  limit = DOUBTFUL_SENSITIVITY,
): Notice[] {
  const isDoubtful = sensitivity > limit;
  const finding = isDoubtful
    ? `This pressure cannot be trusted: the stabilisation makes ${shareText(sensitivity)} of it.`
    : "This pressure may be wrong, although its sensitivity is small.";
  // A pressure that a huge weight has flattened no longer changes with that weight.
  const heavy = unusualWeights(result.settings).find(({ isAbove }) => isAbove)?.symbol;
  if (!heavy) return isDoubtful ? [doubtOn(result, finding, explain(result))] : [];
  const cause = `${heavy} is far above the usual ${usualGamma(result.settings)}, and may flatten the pressure.`;
  return [doubtOn(result, finding, { cause, remedy: `lower ${heavy}` })];
}

/** A pressure that balances a force, such as gravity, may be right while its gradient drives a false flow. */
export function seepageNotices(velocityShare: number, result: Result): Notice[] {
  if (!(velocityShare > DOUBTFUL_SENSITIVITY)) return [];
  const finding = `This velocity cannot be trusted: the stabilisation makes ${shareText(velocityShare)} of it.`;
  return [
    doubtOn(result, finding, {
      cause: "It lets fluid seep along the pressure's gradient.",
      remedy: "refine the mesh",
    }),
  ];
}
