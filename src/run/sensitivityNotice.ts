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
    term.kind === "mean"
      ? hasAnisotropicCells
      : term.kind !== "jump" && (term.kind === "cell" ? term.on === "all" : term.of === "value"),
  );
  return isPorous && worst.aspect > STRETCHED;
}

export function sensitivityNotices(sensitivity: number, result: Result): Notice[] {
  if (sensitivity <= DOUBTFUL_SENSITIVITY) return [];
  const share = sensitivity < 1 ? `about ${Math.round(100 * sensitivity)}%` : "all";
  const why = leaks(result)
    ? `${METHODS[result.settings.stab].name} lets fluid seep along cells that are long beside the passage, as through a sponge.`
    : "It smooths the pressure where that changes within a few cells, such as at a corner or in a narrow gap.";
  const message = `This pressure cannot be trusted: the stabilisation makes ${share} of it. ${why} Check with Taylor-Hood (stab TH), which needs no stabilisation, or refine the mesh.`;
  return [{ message, secondOpinion: true }];
}
