/** The discretisation and the stabilisations of a state, for the reader. */
import { tex } from "../../../lessons/lesson.ts";
import { SCENES } from "../../../scenes/scenes.ts";
import type { Settings } from "../../../settings/schema.ts";
import { METHODS } from "../../../solver/methods/methods.ts";
import { formatTyped } from "../../kit/format.ts";
import type { Passage } from "./problems.ts";

export function stabilisationPassage(settings: Settings): Passage {
  const { symbol, summands } = METHODS[settings.stab].tex(settings);
  const [gamma, gamma0] = [settings.gamma, settings.gamma0].map(formatTyped);
  return {
    title: `Stabilisation $${symbol}$`,
    formulas: [tex`\begin{aligned} & ${summands.join(tex` \\ + {} & `) || "0"} \end{aligned}`],
    text: tex`With $\gamma$ = ${gamma} and $\gamma_0$ = ${gamma0}.`,
  };
}

function anisotropicCells(settings: Settings): string {
  const { anisotropicCells, outline } = SCENES[settings.scene];
  return (
    anisotropicCells?.(settings) ??
    (outline ? "a fluid cell of a cut patch" : "a cell that the scene marks as thin")
  );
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
