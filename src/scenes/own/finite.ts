/** Typed formulas as functions that refuse to hand out anything but a number. */
import type { Formula } from "../../formula/formula.ts";
import { formatRounded } from "../../notation/numbers.ts";
import { InputError, placeText } from "../../solver/inputError.ts";

export function requireFinite(value: number, subject: string, x: number, y: number, t: number): number {
  if (Number.isFinite(value)) return value;
  const when = t === 0 ? "" : ` and t = ${formatRounded(t, 7)}`;
  const why = Number.isNaN(value)
    ? "is undefined there, like 0/0 or the root of a negative number"
    : "is infinite there, like 1/0";
  throw new InputError(`${subject} is not finite at ${placeText(x, y)}${when}: its formula ${why}.`, [
    [x, y],
  ]);
}

/** The formula at the time t. */
export const finiteAt =
  ({ value, vocabulary }: Formula, t: number) =>
  (x: number, y: number): number =>
    requireFinite(value(x, y, t), vocabulary.subject, x, y, t);
