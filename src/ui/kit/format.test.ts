import { expect, it } from "vitest";
import { parseNumber } from "../../settings/parse.ts";
import { formatDuration, formatNumber, formatTyped } from "./format.ts";

it("shows measured values to three digits", () => {
  const values = [0, 0.041234, -38, 99.96, 1899.9, 2.5e-7, 0.00099999, 3e6, NaN];
  expect(values.map((value) => formatNumber(value)).join(" ")).toBe(
    "0 0.0412 −38.0 100 1,900 2.50e−7 0.00100 3.00e6 –",
  );
});

it("writes settings so that they can be typed again", () => {
  for (const value of [0, -0.004968, 1e-8, 0.5, 1e6, 2.5e-4])
    expect(parseNumber(formatTyped(value))).toBe(value);
});

it("picks a unit of time", () => {
  expect([4.26, 137.2, 999.7, 12_345].map(formatDuration)).toEqual(["4.3 ms", "137 ms", "1.00 s", "12.3 s"]);
});
