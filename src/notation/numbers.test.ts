import fc from "fast-check";
import { expect, it } from "vitest";
import { parseNumber } from "../settings/parse.ts";
import { formatNumber, formatRounded, formatTyped, toKeyboard } from "./numbers.ts";

it("shows measured values to three digits", () => {
  const values = [0, 0.041234, -38, 99.96, 1899.9, 2.5e-7, 0.00099999, 3e6, NaN];
  expect(values.map((value) => formatNumber(value)).join(" ")).toBe(
    "0 0.0412 −38.0 100 1,900 2.50·10⁻⁷ 0.00100 3.00·10⁶ –",
  );
});

it("drops what rounded numbers do not need", () => {
  const values = [0, 100, 1899.9, -0.04567, 262144, 1e-6, -1e-12];
  expect(values.map((value) => formatRounded(value, 3)).join(" ")).toBe(
    "0 100 1,900 −0.0457 2.62·10⁵ 10⁻⁶ −10⁻¹²",
  );
});

it("writes settings so that they can be typed again", () => {
  const setting = fc
    .tuple(fc.integer({ min: -99999, max: 99999 }), fc.integer({ min: -15, max: 9 }))
    .map(([digits, power]) => Number(`${digits}e${power}`));
  const readsBack = (value) => parseNumber(toKeyboard(formatTyped(value))) === value;
  fc.assert(fc.property(setting, readsBack), { seed: 1, numRuns: 500, examples: [[1e-8], [-1e10]] });
});

it("reads a power of ten that was edited, and leaves other digits alone", () => {
  const typed = ["10⁻5", "2 * 10^-3", "110²", "0,10²", "1/10"];
  expect(typed.map(toKeyboard)).toEqual(["1e-5", "2e-3", "110²", "0,10²", "1/10"]);
});
