import fc from "fast-check";
import { expect, test } from "vitest";
import { axisScaleFor } from "./scale.ts";

const labels = (axis, values, most = 6) =>
  axisScaleFor({ label: "", ...axis }, values, most).ticks.map(({ label }) => label);

test("ticks are round", () => {
  expect(labels({ range: [0, 0.25] }, [])).toEqual(["0", "0.05", "0.10", "0.15", "0.20", "0.25"]);
  expect(labels({ log: true }, [2, 20])).toEqual(["2", "5", "10", "20"]);
  expect(labels({ log: true }, [1e-9, 1e-1], 5)).toEqual(["10⁻⁸", "10⁻⁶", "10⁻⁴", "10⁻²"]);
});

test("values that an axis cannot show are left out of its range", () => {
  const scale = axisScaleFor({ label: "", log: true }, [NaN, 0, -1, 10, 100], 6);
  expect([scale.min > 8, scale.max < 120]).toEqual([true, true]);
});

test("any data get a few distinct ticks, and lie inside", () => {
  const value = fc
    .tuple(fc.integer({ min: 1, max: 9999 }), fc.integer({ min: -15, max: 9 }))
    .map(([m, e]) => m * 10 ** e);
  const holds = (values, log, most) => {
    const { ticks, share } = axisScaleFor({ label: "", log }, values, most);
    expect(ticks.length).toBeGreaterThan(0);
    expect(ticks.length).toBeLessThan(most + 5);
    expect(new Set(ticks.map(({ label }) => label)).size).toBe(ticks.length);
    for (const one of values) expect(Math.abs(share(one) - 0.5)).toBeLessThan(0.5);
  };
  fc.assert(
    fc.property(fc.array(value, { maxLength: 4 }), fc.boolean(), fc.integer({ min: 3, max: 15 }), holds),
    { seed: 1, numRuns: 300 },
  );
});
