import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { resolveSettings } from "../scenes/resolve.ts";
import { awkwardCircles } from "../solver/mesh/testing/circles.ts";
import reference from "./fixtures/stokes.json";
import { solveCase } from "./solveCase.ts";
import { relativeError, solved } from "./testing/solved.ts";

describe("a separate implementation's results", () => {
  it.each(reference.map((entry) => [Object.values(entry.settings).join(" "), entry]))("%s", (_, wanted) => {
    const found = solved(wanted.settings);
    for (const group of ["errors", "mesh"]) {
      for (const [key, value] of Object.entries(wanted[group])) {
        expect(relativeError(found[group][key], value), key).toBeLessThan(2e-6);
      }
    }
    expect(found.solution.residual).toBeLessThan(1e-10);
  });
});

describe("solving", () => {
  it("counts neither Dirichlet values nor the hole as unknowns", () => {
    expect(solved({ scene: "layers" }).solution.unknowns).toBe(33 * 33 + 2 * 32 * 31);
    expect(solved({ scene: "circle" }).solution.unknowns).toBeLessThan(3073 - 3 * 100);
  });

  it("gives a finite solution with a small residual around random and degenerate circles", () => {
    const stabs = fc.constantFrom("S", "S2", "Scip");
    const property = fc.property(
      awkwardCircles,
      stabs,
      fc.constantFrom("patch", "all"),
      (circle, stab, jumps) => {
        const { solution } = solved({ ...circle, stab, jumps }, { errors: false });
        expect(solution.values.every(Number.isFinite)).toBe(true);
        expect(solution.residual).toBeLessThan(1e-9);
      },
    );
    fc.assert(property, { seed: 3, numRuns: 200 });
  });

  it("keeps the errors of S steady as the circle passes through a corner", () => {
    const errors = [-1e-5, -1e-12, 0, 1e-12, 1e-5].map((nudge) => solved({ x0: 0.1 + nudge }).errors);
    for (const { velocityH1 } of errors)
      expect(relativeError(velocityH1, errors[2].velocityH1)).toBeLessThan(0.01);
  });

  it("lets one sliver break S₂ but not S", () => {
    expect(solved({ x0: 0.004968, stab: "S2", gamma: 0.04 }).errors.pressureH1).toBeCloseTo(225, -1);
    expect(solved({ x0: 0.004968 }).errors.pressureH1).toBeCloseTo(38, 0);
  });

  it("weighs S_cip as chosen", () => {
    const error = (scene, cipWeight, gamma) =>
      solved({ scene, H: 1 / 4, thin: scene === "strip" ? 0.5 : 1e-3, stab: "Scip", cipWeight, gamma }).errors
        .pressureL2;
    // On squares, h_n = h_τ = H/2.
    expect(error("strip", "hn", 0.04)).toBeCloseTo(error("strip", "ht", 0.04), 8);
    expect(error("strip", "H", 0.005)).toBeCloseTo(error("strip", "ht", 0.04), 8);
    expect(relativeError(error("layers", "hn", 0.04), error("layers", "ht", 0.04))).toBeGreaterThan(1e-3);
  });

  it("keeps S_cip accurate where its entries outrun float64", () => {
    // The error tends to a limit, with differences in proportion to thin.
    const [a, b, c] = [1e-4, 1e-5, 1e-6].map(
      (thin) => solved({ scene: "layers", stab: "Scip", gamma: 10, thin }).errors.pressureL2,
    );
    expect((b - a) / (c - b)).toBeCloseTo(10, 0);
  });

  it("keeps two interleaved solves apart", () => {
    const cases = [0.01, 5].map((gamma) => ({ scene: "layers", H: 1 / 16, gamma }));
    const tasks = cases.map((settings) => solveCase(resolveSettings(settings)));
    const results = [];
    while (!results[0] || !results[1]) {
      tasks.forEach((task, k) => {
        const step = results[k] ? undefined : task.next();
        if (step?.done) results[k] = step.value;
      });
    }
    cases.forEach((settings, k) =>
      expect(results[k].solution.values).toEqual(solved(settings).solution.values),
    );
  });

  it.each([1, 2])("converges past a curved hole with Taylor-Hood of pressure degree %i", (degree) => {
    const [coarse, fine] = [1 / 4, 1 / 16].map((H) => solved({ scene: "stream", stab: "TH", H, degree }));
    expect(Math.log2(coarse.errors.velocityH1 / fine.errors.velocityH1) / 2).toBeGreaterThan(degree + 0.5);
    expect(relativeError(fine.parts.obstacle.force[0], 4 * Math.PI)).toBeLessThan(1e-4);
  });

  it("solves with Taylor-Hood around random and degenerate circles", () => {
    const property = fc.property(awkwardCircles, (circle) => {
      const { solution, errors } = solved({ ...circle, stab: "TH" });
      expect(solution.residual).toBeLessThan(1e-9);
      expect(errors.velocityH1).toBeLessThan(solved(circle).errors.velocityH1);
    });
    fc.assert(property, { seed: 5, numRuns: 12 });
  });

  it("is not disturbed by a solve that was abandoned half way", () => {
    const settings = { scene: "layers", H: 1 / 16 };
    const before = solved(settings).solution.values;
    const abandoned = solveCase(resolveSettings({ ...settings, gamma: 5 }));
    let step = abandoned.next();
    while (!step.done && step.value.stage !== "Factorising") step = abandoned.next();
    expect(step.done).toBe(false);
    expect(solved(settings).solution.values).toEqual(before);
  });
});

describe("what cannot be solved gets a message", () => {
  it.each([
    [{ x0: 0.6 }, /touches or crosses the right boundary/],
    [{ y0: -0.7 }, /bottom boundary/],
    [{ radius: 0.02, x0: 0.06, y0: 0.06 }, /cannot see the circle/],
    [{ gamma: 0 }, /pressure not determined/],
    [{ scene: "layers", gamma: 0, gamma0: 1 }, /pressure not determined/],
    [{ scene: "layers", gamma: 1e-30 }, /singular.*Try γ nearer to 0.01 or/],
    [{ stab: "BP", degree: 2 }, /degree 1 only/],
    [{ stab: "TH", degree: 3 }, /degree up to 2/],
    [{ stab: "DB", gamma: 0, gamma0: 1 }, /γ = 0 means no stabilisation/],
    [{ scene: "ball", stab: "TH" }, /Choose a stabilised method/],
    [{ H: 1 / 256 }, /limit is 1,000,000/],
    [{ radius: 1.2 }, /too wide for the domain: make its radius smaller/],
    [{ x0: 5 }, /lies beyond the right boundary. Move it inwards.$/],
    [{ H: 1 / 64, degree: 3 }, /limit is 1,000,000/],
  ])("%j", (settings, message) => {
    expect(() => solved(settings)).toThrow(message);
  });
});
