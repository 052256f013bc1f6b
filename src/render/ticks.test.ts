import fc from "fast-check";
import { expect, test } from "vitest";
import { axisTitle, linearTicks } from "./ticks.ts";

const labels = ({ marks }) => marks.map(({ label }) => label);

test("plain ranges get plain labels", () => {
  expect(labels(linearTicks({ min: -1, max: 1 }, 5))).toEqual(["−1.0", "−0.5", "0", "0.5", "1.0"]);
});

test("a narrow range far from zero gets an offset and a power", () => {
  const ticks = linearTicks({ min: -0.3750002, max: -0.3749998 }, 4);
  expect(labels(ticks)).toEqual(["−2", "−1", "0", "1", "2"]);
  expect(axisTitle("x", ticks)).toBe("(x + 0.375) / 10⁻⁷");
});

test("at any zoom there are short labels, and they read back as their values", () => {
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  const readable = fc.property(between(-1000, 1000), between(-9, 6), (min, digits) => {
    const width = 10 ** digits;
    const { marks, offset, power } = linearTicks({ min, max: min + width }, 6);
    expect(marks.length).toBeGreaterThanOrEqual(2);
    for (const { value, label } of marks) {
      expect(label.length).toBeLessThanOrEqual(6);
      expect(Math.abs(Number(offset) + Number(label.replace("−", "-")) * 10 ** power - value)).toBeLessThan(
        1e-3 * width,
      );
    }
  });
  fc.assert(readable, { seed: 1, numRuns: 500 });
});
