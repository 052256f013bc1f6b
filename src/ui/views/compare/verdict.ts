/** One line on how a pane's pressure stands against another's. */
import { differenceOf, haveSameCells } from "../../../fields/difference.ts";
import { formatNumber } from "../../../notation/numbers.ts";
import type { Result } from "../../../run/result.ts";
import { effectiveSettings } from "../../../scenes/resolve.ts";
import { methodLabel } from "../../../solver/methods/methods.ts";
import { formatRatio } from "../../kit/format.ts";
import { formatShare } from "../../kit/formatShare.ts";

/** Errors closer than this factor give pictures that look the same. */
const ALIKE = 1.5;

/** Taylor-Hood uses none of a method's settings, so with it only those of the problem remain. */
const problemOf = ({ settings }: Result): string =>
  JSON.stringify(effectiveSettings({ ...settings, stab: "TH", degree: 1 }));

/** Whether two panes' results belong to the same problem on the same mesh. */
export const isSameProblem = (a: Result, b: Result): boolean =>
  problemOf(a) === problemOf(b) && haveSameCells(a, b);

/** What a difference amounts to. */
export function differenceVerdict({ settings, difference }: Result): string {
  if (difference?.pressure === undefined)
    return "The second method's pressure is constant, so there is no share to give.";
  const [first, second] = [settings, difference.subtracted].map(methodLabel);
  return `The pressure of ${first} differs from that of ${second} by ${formatShare(difference.pressure)}.`;
}

export function verdict(own: Result, reference: Result): string {
  const label = methodLabel(reference.settings);
  if (!own.errors || !reference.errors) {
    // Taylor-Hood is the yardstick, whichever pane it is in.
    const [first, second] = own.settings.stab === "TH" ? [reference, own] : [own, reference];
    return differenceVerdict(differenceOf(first, second));
  }
  const values = own.errors.pressureL2 / reference.errors.pressureL2;
  const gradient = own.errors.pressureH1 / reference.errors.pressureH1;
  if (gradient > ALIKE && gradient > values)
    return `Rougher than ${label}: ${formatRatio(values)}× its error, ${formatRatio(gradient)}× in the gradient.`;
  if (values > ALIKE) return `${formatRatio(values)} times the pressure error of ${label}.`;
  if (values < 1 / ALIKE)
    return `The pressure error is ${formatRatio(1 / values)} times smaller than with ${label}.`;
  return `Much like ${label}: ${formatNumber(values)} times its pressure error.`;
}
