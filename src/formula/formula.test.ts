import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { DEEPEST_NESTING, LONGEST_FORMULA, parseFormula } from "./formula.ts";
import { FormulaError } from "./formulaError.ts";

const [x, y] = [0.7, -0.3];
const valueOf = (text) => parseFormula(text).value(x, y);

function errorIn(text) {
  try {
    parseFormula(text);
  } catch (error) {
    expect(error).toBeInstanceOf(FormulaError);
    return error;
  }
}

describe("formulas as people type them", () => {
  it.each([
    ["x^2 + y**2", x * x + y * y],
    ["X² + Y³ − x⁻¹", x * x + y ** 3 - 1 / x],
    ["-x^2", -(x * x)],
    ["-x²", -(x * x)],
    ["2^3^2", 512],
    ["2^-x", 2 ** -x],
    ["2x - 3xy", 2 * x - 3 * x * y],
    ["x^2y", x * x * y],
    ["1/2x", x / 2],
    ["2(x + 1)(y - 1)", 2 * (x + 1) * (y - 1)],
    ["x(y + 1)", x * (y + 1)],
    ["SIN(πx) + Pi", Math.sin(Math.PI * x) + Math.PI],
    ["2exp(x) + 2e + 2E−1", 2 * Math.exp(x) + 2 * Math.E + 0.2],
    ["3·x × y ÷ [2]", (3 * x * y) / 2],
    ["√(x² + y²) + √x", Math.hypot(x, y) + Math.sqrt(x)],
    ["2|y| + ||x| - 1|", 2 * -y + 1 - x],
    ["max(1,2, x) + atan2(y; x) + mod(y, 1)", 2 + Math.atan2(y, x) + 0.7],
    ["0,5x + .5", x / 2 + 0.5],
    ["ｘ＋１\u00a0", x + 1],
    ["x - y - 1", x - y - 1],
  ])("%s", (text, value) => expect(valueOf(text)).toBeCloseTo(value, 12));

  it("makes a comparison negative exactly where it holds", () => {
    const holding = [
      "x < 1",
      "x ≥ y",
      "0 <= x < 1",
      "x > 0 and y < 0",
      "x < 0 or y < 0",
      "(x<0 || y<0) && x<1",
    ];
    const failing = ["x > 1", "0 < y < 1", "0 < x < 0.5", "x > 0 and y > 0", "y > 0 or x < 0 and y < 0"];
    for (const text of holding) expect(valueOf(text), text).toBeLessThan(0);
    for (const text of failing) expect(valueOf(text), text).toBeGreaterThan(0);
    expect(parseFormula("x^2 + y^2 = 0.16").kind).toBe("equation");
  });

  it("agrees with arithmetic on random expressions", () => {
    const operations = {
      "+": (a, b) => a + b,
      "−": (a, b) => a - b,
      "*": (a, b) => a * b,
      "": (a, b) => a * b,
    };
    const { tree } = fc.letrec((tie) => ({
      tree: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom(["x", x], ["Y", y], ["π", Math.PI], ["2.5", 2.5]),
        tie("tree").map(([text, value]) => [`-(${text})²`, -value * value]),
        fc
          .tuple(tie("tree"), fc.constantFrom(...Object.keys(operations)), tie("tree"))
          .map(([[s, a], sign, [t, b]]) => [`(${s})${sign}(${t})`, operations[sign](a, b)]),
      ),
    }));
    fc.assert(
      fc.property(tree, ([text, value]) => valueOf(text) === value),
      { seed: 7, numRuns: 500 },
    );
  });
});

describe("errors", () => {
  it.each([
    ["x^2 + z", "z", /not known/],
    ["x + sinn(y)", "sinn", /not known/],
    ["x + * y", "*", /value is missing/],
    ["2(x + 1", "(", /never closed/],
    ["x + 1)", ")", /never opened/],
    ["x2 + y", "2", /operator is missing/],
    ["sin x", "sin", /needs brackets/],
    ["1 + atan2(x)", "atan2", /two arguments/],
    ["x = y < 1", "<", /two sides/],
    ["x and y", "and", /comparison/],
    ["(x < 1) + 2", "+", /not a number/],
    ["1e999x", "1e999", /too large/],
    ["x + 🙂", "🙂", /no meaning/],
    ["x +", "", /ends/],
    ["constructor", "constructor", /not known/],
    ["x; alert(1)", "alert", /not known/],
  ])("%s points at %s", (text, place, reason) => {
    const { span, message } = errorIn(text);
    expect(text.slice(span.start, span.end)).toBe(place);
    expect(message).toMatch(reason);
    expect(message).toContain(`character ${span.start + 1}`);
  });

  it("holds length and nesting to their limits", () => {
    expect(valueOf("x".padEnd(LONGEST_FORMULA))).toBe(x);
    expect(errorIn("x".padEnd(LONGEST_FORMULA + 1)).reason).toContain(`${LONGEST_FORMULA} characters`);
    const nest = (depth) => `${"(".repeat(depth)}x${")".repeat(depth)}`;
    expect(valueOf(nest(DEEPEST_NESTING))).toBe(x);
    for (const text of [nest(DEEPEST_NESTING + 1), `${"-".repeat(400)}x`, `${"x^".repeat(200)}x`])
      expect(errorIn(text).reason).toContain(`${DEEPEST_NESTING} deep`);
  });

  it("reads any text as a number, or points at a place in it", () => {
    const pieces = "x y e π 2 0.5 1e ² ⁻ + − * ^ ** / ( ) | , . < = and || sin( max( √ İ \0".split(" ");
    const texts = fc.oneof(
      fc.array(fc.constantFrom(" ", ...pieces), { maxLength: 12 }).map((parts) => parts.join("")),
      fc.string({ unit: "binary" }),
    );
    const property = fc.property(texts, (text) => {
      const error = errorIn(text);
      if (!error) return typeof valueOf(text) === "number";
      return error.span.start >= 0 && error.span.start <= error.span.end && error.span.end <= text.length;
    });
    fc.assert(property, { seed: 7, numRuns: 2500 });
  });
});
