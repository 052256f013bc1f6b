/** The discretisation and the stabilisations of a state, for the reader. */
import { tex } from "../../lessons/lesson.ts";
import { SCENES } from "../../scenes/scenes.ts";
import type { Settings } from "../../settings/schema.ts";
import type { StabilisationName } from "../../solver/stabilisation/stabilisations.ts";
import { formatTyped } from "../format.ts";
import type { Passage } from "./problems.ts";

const CUBES = { ht: tex`h_\tau^3`, hn: tex`\{h_n\}^3`, H: "H^3" };
const GRADIENT_JUMPS = tex`[\nabla p] \cdot [\nabla\psi]`;

/** The symbol, then the integrands on anisotropic and on other edges. */
const TERMS: Record<StabilisationName, (settings: Settings) => [string, string, string]> = {
  S: () => ["S", tex`H^2 \{h_n \nabla p \cdot \nabla\psi\}`, tex`H^2 \{h_n\}\, ${GRADIENT_JUMPS}`],
  S2: () => [
    "S_2",
    tex`\{h_n^3\, \partial_n p\, \partial_n\psi + h_n h_\tau^2\, \partial_\tau p\, \partial_\tau\psi\}`,
    tex`\{h_n\}^3\, ${GRADIENT_JUMPS}`,
  ],
  Scip({ cipWeight }) {
    const jump = tex`${CUBES[cipWeight]}\, [\partial_n p]\, [\partial_n\psi]`;
    return [tex`S_\text{cip}`, jump, jump];
  },
};

export function stabilisationPassage(settings: Settings): Passage {
  const [symbol, anisotropic, regular] = TERMS[settings.stab](settings);
  const [gamma, gamma0] = [settings.gamma, settings.gamma0].map(formatTyped);
  return {
    title: `Stabilisation $${symbol}$`,
    formulas: [
      tex`\begin{aligned} & \gamma \sum_{e \in \mathcal{E}_\text{aniso}} \int_e ${anisotropic} \\
        + {} & \gamma_0 \sum_{e \notin \mathcal{E}_\text{aniso}} \int_e ${regular} \end{aligned}`,
    ],
    text: tex`With $\gamma$ = ${gamma} and $\gamma_0$ = ${gamma0}.`,
  };
}

function anisotropicCells({ scene, anisotropicAbove }: Settings): string {
  if (scene === "layers") return "any cell";
  if (scene === "strip") return "a cell of the lowest row of patches";
  if (scene === "mesh") return `a cell whose aspect ratio is past ${anisotropicAbove}`;
  return "a fluid cell of a cut patch";
}

export function discretisationPassage(settings: Settings): Passage {
  const { uses } = SCENES[settings.scene];
  const kind = ["linear", "quadratic", "cubic"][uses.includes("degree") ? settings.degree - 1 : 0];
  const allJumps = settings.jumps === "all" || !uses.includes("jumps");
  return {
    title: "Discretisation",
    formulas: [tex`(\operatorname{div} v_h, \psi) + \tfrac{1}{\mu}\, S(p_h, \psi) = 0`],
    text: tex`Velocity and pressure have the same continuous ${kind} elements, and the stabilisation joins the
      continuity equation. Below, $\mathcal{E}_\text{aniso}$ holds the edges of ${anisotropicCells(settings)}.
      $\{\cdot\}$ is the mean of an edge's two sides, and $[\cdot]$ the jump, which is taken
      ${allJumps ? "on all interior edges" : "inside patches only"}.`,
  };
}
