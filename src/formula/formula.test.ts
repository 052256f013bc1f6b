import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { dependsOn, LONGEST_FORMULA, parseExpressions, parseFormula } from "./formula.ts";
import { FormulaError } from "./formulaError.ts";
import { DEEPEST_NESTING } from "./tokenReader.ts";
import { X_Y_T } from "./vocabulary.ts";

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

describe("pasted formulas", () => {
  const [r, theta] = [Math.hypot(x, y), Math.atan2(y, x)];
  it.each([
    [String.raw`\frac{x^{2}}{0.25}+\frac{\left(y-1\right)^{2}}{4}\le1`, 4 * x * x + (y - 1) ** 2 / 4 - 1],
    [
      String.raw`\left|x-\left|y\right|\right|\cdot\sqrt{x}\sqrt[3]{y}`,
      (x + y) * Math.sqrt(x) * Math.cbrt(y),
    ],
    [String.raw`r<0.3+0.1\cos5\theta`, r - 0.3 - 0.1 * Math.cos(5 * theta)],
    [String.raw`\sin^{2}\left(\pi x\right)+\tan^{-1}y`, Math.sin(Math.PI * x) ** 2 + Math.atan(y)],
    [String.raw`\operatorname{mod}\left(y,1\right)+\arctan\left(y,x\right)`, 0.7 + theta],
    [String.raw`\log\left(x\right)+\ln x+\log_{2}\left(8\right)`, Math.log10(x) + Math.log(x) + 3],
    [String.raw`f\left(x,y\right)=e^{-x^{2}}\ \frac12`, Math.exp(-x * x) / 2],
    [String.raw`y<1\left\{0<x<0.5\right\}`, x - 0.5],
    [String.raw`$\left\{x<0:1,2\right\}$`, 2],
    ["x.^2./4 + 2.*y.^2 - 1;", (x * x) / 4 + 2 * y * y - 1],
    ["f = @(x,y) x.*y; % a saddle", x * y],
    ["u = 4*y.*(x > 0);", 4 * y],
    ["x < 0 | y < 0", y],
    ["(x<0)|~(y>0)&(x<2)", y],
    ["lambda x, y: np.sqrt(x**2 + y**2) - numpy.pi*np.arctan2(y, x)  # spiral", r - Math.PI * theta],
    ["np.where(x>0,1,0) + np.maximum(x, y) + y % 1", 1 + x + 0.7],
    ["np.logical_and(x > 0, np.logical_not(y > 0))", y],
    ["conditional(Or(lt(x[0], 0), ge(x[1], -0.3)), 1, 2)", 1],
    ["x[0]*x[1] + 2x[1]", x * y + 2 * y],
    ['Expression("pow(x[0], 2) + std::fabs(x[1])*DOLFIN_PI", degree=2)', x * x - y * Math.PI],
    ["x >= 0.7 ? (x > 0.7 ? 1 : 2) : 3", 2],
    ["𝑥² + 𝑦² − 𝟐 sin(𝜋𝑥) + 𝑟𝜃", r * r - 2 * Math.sin(Math.PI * x) + r * theta],
    ["sin^2(x) + cos²x + log10(100) + log₁₀(10)", 4],
    ["sin 2x cos y", Math.sin(2 * x) * Math.cos(y)],
  ])("%s", (text, value) => expect(valueOf(text)).toBeCloseTo(value, 12));

  it("needs no value where a condition has decided", () => {
    expect(valueOf("y > 0 and x < sqrt(y)")).toBeGreaterThan(0);
    expect(valueOf("x < sqrt(y) and y > 0")).toBeGreaterThan(0);
    expect(valueOf("y < 0 or x < ln(y)")).toBeLessThan(0);
    expect(valueOf("y < 0 and x < sqrt(y)")).toBeNaN();
  });
});

describe("other variables", () => {
  const force = { subject: "The force", variables: X_Y_T };
  const valuesOf = (text, count = 2) =>
    parseExpressions(text, count, force).map(({ value }) => value(2, 3, 5));

  it("tells h from H, and takes subscripts in any form", () => {
    const variables = [{ name: "h_n" }, { name: "h_tau", aliases: ["h_t"] }, { name: "H" }, { name: "h" }];
    for (const text of ["h_n h_τ² H/h", "hn*ht^2*H/h", String.raw`\frac{h_{n}h_\tau^2H}{h}`, "ℎₙ H_TAU² 𝐻/ℎ"])
      expect(parseFormula(text, { subject: "", variables }).value(2, 3, 5, 10), text).toBe(9);
  });

  it.each([
    ["max(x, y), t", [3, 5]],
    ["1,0", [1, 0]],
    ["0,5, 1,5", [0.5, 1.5]],
    ["0,5; 1;", [0.5, 1]],
    ["(x + 1)(y), (t)", [9, 5]],
    ["[x, -y]", [2, -3]],
    ['Expression(("x[0]", "2*t"), degree=2)', [2, 10]],
  ])("splits %s", (text, values) => expect(valuesOf(text)).toEqual(values));

  it("names the subject, and the place in the whole list", () => {
    expect(() => valuesOf("1, z")).toThrow(/^The force has an error at character 4: .*Use x, y, t,/);
    expect(() => valuesOf("1, 2, 3")).toThrow(/needs 2 formulas.*not 3/);
    expect(() => valuesOf("x < 1", 1)).toThrow(/not a comparison/);
  });

  it("knows which variables occur", () => {
    expect(["x", "t"].map((name) => dependsOn(parseFormula("tan(r)", force), name))).toEqual([true, false]);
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
    ["sqrt x", "sqrt", /needs brackets/],
    ["sin x/2", "sin", /needs brackets/],
    ["sine(x)", "sin", /needs brackets/],
    ["log2x", "log2", /needs brackets/],
    ["sqr(x)", "sqr", /Did you mean "sqrt"/],
    ["cos(3thetta)", "thetta", /Did you mean "theta"/],
    ["𝑥 + 𝑧", "𝑧", /"z" is not known/],
    ["np.sqrt(x) + np.tna(y)", "tna", /Did you mean "tan"/],
    ["\\frac{x}{2}+a\\sin(x)", "a", /not known/],
    ["x[0] + x[2]", "x[2]", /only x\[0\] and x\[1\]/],
    ["x_e", "x_e", /not known/],
    ["ln^-1(x)", "ln", /inverse/],
    ["2|y", "|", /never closed/],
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
    const pieces =
      "x y e π 2 0.5 1e ² ⁻ + − * ^ ** / ( ) | , . < = and || sin( max( √ İ \0 \\frac \\left| \\{ \\} { } _ 𝑥 x[0] ? : ; # not r np. f=".split(
        " ",
      );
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
