import { worstFluidCell } from "../mesh/quality.ts";
import { METHODS, type MethodSettings, termsOf, usesGamma0 } from "../methods/methods.ts";
import type { Discretisation } from "./discretisation.ts";

/** The γ of S that the paper recommends. */
const USUAL_GAMMA = 0.01;
/** Within this factor of the usual one, γ is not to blame. */
const GAMMA_LEEWAY = 30;
const EXTREME_ASPECT = 1e3;

export const usualGamma = ({ stab }: MethodSettings): number => USUAL_GAMMA * METHODS[stab].gammaFactor;

/** The weights in use that are far from the usual one. γ₀ is named only where it does not follow γ. */
export function unusualWeights(settings: MethodSettings): { symbol: string; isAbove: boolean }[] {
  const { gamma, gamma0, stab } = settings;
  const usual = usualGamma(settings);
  const inUse = [
    ...(METHODS[stab].uses.includes("gamma") ? [{ symbol: "γ", value: gamma }] : []),
    ...(usesGamma0(settings) && gamma0 !== gamma ? [{ symbol: "γ₀", value: gamma0 }] : []),
  ];
  return inUse.flatMap(({ symbol, value }) =>
    Math.abs(Math.log(value / usual)) > Math.log(GAMMA_LEEWAY) ? { symbol, isAbove: value > usual } : [],
  );
}

/** "a, b or c" */
export const anyOf = (choices: string[]): string =>
  new Intl.ListFormat("en-GB", { type: "disjunction" }).format(choices);

/** What may help where the pressure is not determined. It names nothing that is in use already. */
export function remedies({ settings, space }: Discretisation): string {
  const { uses } = METHODS[settings.stab];
  const usual = usualGamma(settings);
  const weights = unusualWeights(settings).map(({ symbol }) => symbol);
  const reliesOnJumps = termsOf(settings).some((term) => term.kind === "jump" && term.on === "all");
  const sturdier = settings.degree === 3 ? "Scell" : "S";
  const choices = [
    ...(uses.includes("weights") ? ["other weights"] : []),
    ...(weights.length > 0 ? [`${weights.join(" and ")} nearer to ${usual}`] : []),
    ...(reliesOnJumps && settings.jumps === "patch" && space.mesh.grid ? ["jumps all"] : []),
    ...(settings.stab === sturdier || settings.stab === "Scell" ? [] : [`stab ${sturdier}`]),
    worstFluidCell(space.mesh).aspect > EXTREME_ASPECT ? "less extreme cells" : "a finer mesh",
  ];
  return `Try ${anyOf(choices)}.`;
}
