import { worstFluidCell } from "../mesh/quality.ts";
import { METHODS, type MethodSettings, usesGamma0 } from "../methods/methods.ts";
import type { Discretisation } from "./discretisation.ts";

/** The γ of S that the paper recommends. */
const USUAL_GAMMA = 0.01;
/** Within this factor of the usual one, γ is not to blame. */
const GAMMA_LEEWAY = 30;
const EXTREME_ASPECT = 1e3;

export const usualGamma = ({ stab }: MethodSettings): number => USUAL_GAMMA * METHODS[stab].gammaFactor;

export const isOverweighted = (settings: MethodSettings): boolean =>
  Math.max(settings.gamma, usesGamma0(settings) ? settings.gamma0 : 0) > GAMMA_LEEWAY * usualGamma(settings);

/** "a, b or c" */
export const anyOf = (choices: string[]): string =>
  new Intl.ListFormat("en-GB", { type: "disjunction" }).format(choices);

/** What may help where the pressure is not determined. It names nothing that is in use already. */
export function remedies({ settings, space }: Discretisation): string {
  const { uses } = METHODS[settings.stab];
  const usual = usualGamma(settings);
  const isFar = (name: "gamma" | "gamma0") =>
    uses.includes(name) && Math.abs(Math.log(settings[name] / usual)) > Math.log(GAMMA_LEEWAY);
  const weights = [
    ...(isFar("gamma") ? ["γ"] : []),
    ...(isFar("gamma0") && settings.gamma0 !== settings.gamma ? ["γ₀"] : []),
  ];
  const sturdier = settings.degree === 3 ? "Scell" : "S";
  const choices = [
    ...(uses.includes("weights") ? ["weights that vanish on no cell"] : []),
    ...(weights.length > 0 ? [`${weights.join(" and ")} nearer to ${usual}`] : []),
    ...(settings.stab === sturdier || settings.stab === "Scell" ? [] : [`stab ${sturdier}`]),
    worstFluidCell(space.mesh).aspect > EXTREME_ASPECT ? "less extreme cells" : "a finer mesh",
  ];
  return `Try ${anyOf(choices)}.`;
}
