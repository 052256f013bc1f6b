/** The discretisation and the methods of a state, for the reader. */
import { tex } from "../../../lessons/lesson.ts";
import { formatTyped } from "../../../notation/numbers.ts";
import { SCENES } from "../../../scenes/scenes.ts";
import type { Settings } from "../../../settings/schema.ts";
import {
  isStabilised,
  METHODS,
  termsOf,
  usesGamma0,
  velocityDegree,
} from "../../../solver/methods/methods.ts";
import type { Passage } from "./problems.ts";

const DEGREES = ["constant", "linear", "quadratic", "cubic"];

const degreeOf = (settings: Settings) =>
  SCENES[settings.scene].uses.includes("degree") ? settings.degree : 1;

export function stabilisationPassage(settings: Settings): Passage {
  const { name, tex: describe } = METHODS[settings.stab];
  const { symbol, summands, meaning } = describe(settings);
  if (!isStabilised(settings)) {
    const degree = degreeOf(settings);
    const elements = `The velocity is ${DEGREES[velocityDegree({ ...settings, degree })]}, the pressure ${DEGREES[degree]}, and both are continuous.`;
    return {
      title: name,
      formulas: [tex`(\operatorname{div} v_h, \psi) = 0`],
      text: `${elements} ${meaning}`,
    };
  }
  const [gamma, gamma0] = [settings.gamma, settings.gamma0].map(formatTyped);
  return {
    title: `Stabilisation $${symbol}$${/^S/.test(settings.stab) ? "" : `: ${name}`}`,
    formulas: [tex`\begin{aligned} & ${summands.join(tex` \\ + {} & `)} \end{aligned}`],
    text: tex`With $\gamma$ = ${gamma}${usesGamma0(settings) ? tex` and $\gamma_0$ = ${gamma0}` : ""}. ${meaning}`,
  };
}

function anisotropicCells(settings: Settings): string {
  const { anisotropicCells, outline } = SCENES[settings.scene];
  return (
    anisotropicCells?.(settings) ??
    (outline ? "a fluid cell of a cut patch" : "a cell that the scene marks as thin")
  );
}

/** What the stabilised methods among these have in common. Nothing if there is none. */
export function discretisationPassages(solved: Settings[]): Passage[] {
  const stabilised = solved.filter(isStabilised);
  if (stabilised.length === 0) return [];
  const [settings] = stabilised;
  const allJumps = settings.jumps === "all" || !SCENES[settings.scene].uses.includes("jumps");
  const edges = tex`Below, $\mathcal{E}_\text{aniso}$ holds the edges of ${anisotropicCells(settings)}.
      $\{\cdot\}$ is the mean of an edge's two sides, and $[\cdot]$ the jump, which is taken
      ${allJumps ? "on all interior edges" : "inside patches only"}.`;
  const hasEdgeTerms = stabilised.flatMap(termsOf).some(({ kind }) => kind === "mean" || kind === "jump");
  return [
    {
      title: "Discretisation",
      formulas: [tex`(\operatorname{div} v_h, \psi) + \tfrac{1}{\mu}\, S(p_h, \psi) = 0`],
      text: tex`With a stabilisation, velocity and pressure have the same continuous ${DEGREES[degreeOf(settings)]} elements,
      and it joins the continuity equation. ${hasEdgeTerms ? edges : ""}`,
    },
  ];
}
