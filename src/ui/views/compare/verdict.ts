/** One line on how a pane's pressure stands against another's. */
import type { Result } from "../../../run/result.ts";
import { effectiveSettings } from "../../../scenes/resolve.ts";
import { COMPONENTS, PRESSURE } from "../../../solver/solution.ts";
import { METHODS } from "../../../solver/methods/methods.ts";
import { formatNumber, formatRatio } from "../../kit/format.ts";

/** Errors closer than this factor give pictures that look the same. */
const ALIKE = 1.5;

function pressureGap({ solution: own }: Result, { solution: other }: Result): number {
  let [gap, peak] = [0, 0];
  for (let at = PRESSURE; at < own.values.length; at += COMPONENTS) {
    gap = Math.max(gap, Math.abs(own.values[at] - other.values[at]));
    peak = Math.max(peak, Math.abs(other.values[at]));
  }
  return gap / peak;
}

function problemOf({ settings, solution }: Result): string {
  const { stab, gamma, gamma0, ...rest } = settings;
  const { gammaFactor } = METHODS[stab];
  const shared = effectiveSettings({
    ...rest,
    stab: "S",
    gamma: gamma / gammaFactor,
    gamma0: gamma0 / gammaFactor,
  });
  return JSON.stringify([shared, solution.values.length]);
}

/** Whether two panes' results belong to the same state of the controls. */
export const isSameProblem = (a: Result, b: Result): boolean => problemOf(a) === problemOf(b);

export function verdict(own: Result, reference: Result): string {
  const { label } = METHODS[reference.settings.stab];
  if (!own.errors || !reference.errors)
    return `The pressure differs from that of ${label} by up to ${formatNumber(100 * pressureGap(own, reference), 2)}% of the peak.`;
  const values = own.errors.pressureL2 / reference.errors.pressureL2;
  const gradient = own.errors.pressureH1 / reference.errors.pressureH1;
  if (gradient > ALIKE && gradient > values)
    return `Rougher than ${label}: ${formatRatio(values)}× its error, ${formatRatio(gradient)}× in the gradient.`;
  if (values > ALIKE) return `${formatRatio(values)} times the pressure error of ${label}.`;
  if (values < 1 / ALIKE)
    return `The pressure error is ${formatRatio(1 / values)} times smaller than with ${label}.`;
  return `Much like ${label}: ${formatNumber(values)} times its pressure error.`;
}
