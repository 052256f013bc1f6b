import { expect, it } from "vitest";
import { derivative } from "./derivative.ts";
import { parseFormula } from "./formula.ts";
import { argumentCount, FUNCTIONS } from "./operations.ts";

const [x, y, step] = [0.7, 0.3, 1e-5];
const calls = Object.keys(FUNCTIONS).map((name) => {
  if (name === "where") return "where(x < y, x, x y³)";
  return `${name}(${[name === "acosh" ? "2 + x y" : "x² + x y", "0.1 + y²x"].slice(0, argumentCount(name))})`;
});

it.each([...calls, "-x/y - x^y", "r³ sin(2θ)", "x² < y or x > y³"])(
  "%s agrees with central differences",
  (text) => {
    const formula = parseFormula(text);
    for (const f of [formula, derivative(formula, "x"), derivative(formula, "y")]) {
      const slopes = [
        f.value(x + step, y) - f.value(x - step, y),
        f.value(x, y + step) - f.value(x, y - step),
      ];
      ["x", "y"].forEach((name, k) => {
        const slope = slopes[k] / (2 * step);
        expect(Math.abs(derivative(f, name).value(x, y) - slope)).toBeLessThan(1e-6 * (1 + Math.abs(slope)));
      });
    }
  },
);

it("keeps polynomials finite at zero and below", () => {
  const formula = parseFormula("x^3 y + x^1 + pow(x, 2) + y^(4/2)");
  expect([0, -1].map((at) => derivative(formula, "x", "x").value(at, 1))).toEqual([2, -4]);
  expect(derivative(formula, "y", "y").value(0, 0)).toBe(2);
});

it("differentiates the longest product twice", () => {
  expect(derivative(parseFormula("x".repeat(500)), "x", "x").value(1, 0)).toBe(500 * 499);
});
