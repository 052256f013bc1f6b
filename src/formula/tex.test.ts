import katex from "katex";
import { expect, it } from "vitest";
import { parseFormula } from "./formula.ts";
import { toTex } from "./tex.ts";

it("writes only the brackets that are needed", () => {
  expect(toTex(parseFormula("(4y)(1-y)/2 - (x^2)*3"))).toBe(
    String.raw`\frac{4 y \left(1 - y\right)}{2} - x^{2} \cdot 3`,
  );
});

it.each([
  "-(x + y)^2 - (x - -y)",
  "(x^2)^3 (-x)^2 * -y + (-x y)^2",
  "2(1/3) + (1/x)^2 + 1.5e-9x + (1e-9)^2",
  "sqrt(x)^3 cbrt(y) |y| root(5, y) sin(πx)^2",
  "log10(x) + log(x) + asin(y) + atan2(y, x) + rθ",
  "(x < 0 or y < 0) and not x >= 1",
])("%s is valid TeX, and reads back as the same function", (text) => {
  const formula = parseFormula(text);
  const tex = toTex(formula);
  expect(() => katex.renderToString(tex, { strict: true })).not.toThrow();
  expect(parseFormula(tex).value(0.7, -0.3)).toBeCloseTo(formula.value(0.7, -0.3), 12);
});
