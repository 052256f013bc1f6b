import { describe, expect, it } from "vitest";
import { errorNorms } from "../analysis/errors.ts";
import { measureParts } from "../analysis/partMeasures.ts";
import { sensitivity } from "../analysis/sensitivity.ts";
import { DO_NOTHING } from "../problems/flowProblem.ts";
import { finish } from "../task.ts";
import { allRound, given, largest, mapped, solveFlow, square } from "../testing/flows.ts";

const orderOf = (coarse, fine, norm) => Math.log2(coarse[norm] / fine[norm]);
const atRest = (_x, _y, out) => out.fill(0);

describe("Navier-Stokes flow", () => {
  // Flow between porous plates: v = (exp(ρy)/exp(ρ), 1) and p = 0, in which convection balances diffusion.
  const density = 3;
  const porous = (_x, y, out) => {
    const along = Math.exp(density * (y - 1));
    out.set([along, 1, 0, 0, density * along, 0, 0, 0, 0]);
  };

  it.each([1, 2])("converges with the order of degree %i", (degree) => {
    const conditions = { ...allRound(given(porous)), right: DO_NOTHING };
    const [coarse, fine] = [4, 8].map((patches) =>
      errorNorms(solveFlow({ mesh: square(patches), density, conditions }, { degree }).solution, porous),
    );
    expect(orderOf(coarse, fine, "velocityH1")).toBeCloseTo(degree, 0);
    expect(orderOf(coarse, fine, "velocityL2")).toBeCloseTo(degree + 1, 0);
  });

  // v = (y², x²) and p = x + y + 5, with the load that they need.
  const quadratic = (x, y, out) => out.set([y * y, x * x, x + y + 5, 0, 2 * y, 2 * x, 0, 1, 1]);
  const closed = (mesh) => ({
    mesh,
    density,
    conditions: allRound(given(quadratic)),
    load: (x, y, out) => out.set([2 * density * x * x * y - 1, 2 * density * x * y * y - 1]),
    pressureReference: quadratic,
  });

  it.each([{ stab: "TH" }, { stab: "TH", degree: 2 }, { stab: "Scip", degree: 2 }])(
    "takes a load and levels the pressure in a closed, stretched domain, with %o",
    (chosen) => {
      const mesh = mapped(square(3), (x, y) => [x, y / 100]);
      const { velocityH1, pressureL2 } = errorNorms(solveFlow(closed(mesh), chosen).solution, quadratic);
      expect(Math.max(velocityH1, pressureL2)).toBeLessThan(1e-7);
    },
  );

  it.each([{ stab: "S" }, { stab: "PSPG", gamma: 0.08 }])(
    "has the sensitivity of a difference in γ, with %o",
    (chosen) => {
      const { gamma = 0.01 } = chosen;
      const solve = (factor) =>
        solveFlow(closed(square(4, (x, y) => x * x + y * y - 0.3)), { ...chosen, gamma: gamma * factor });
      const [lower, middle, upper] = [0.999, 1, 1.001].map(solve);
      const deviation = (values) => {
        const norm = (level) =>
          errorNorms({ ...middle.solution, values }, (_x, _y, out) => out.fill(0).set([level], 2))
            .pressureL2 ** 2;
        // The square of the norm is a parabola in the level, whose lowest value is wanted.
        const [a, b, c] = [-1, 0, 1].map(norm);
        return Math.sqrt(b - (c - a) ** 2 / (8 * (a + c - 2 * b)));
      };
      const slope = upper.x.map((value, i) => (value - lower.x[i]) / 0.002);
      expect(finish(sensitivity(middle)).pressure / (deviation(slope) / deviation(middle.x))).toBeCloseTo(
        1,
        3,
      );
    },
  );

  it("says how far continuation got when there is no way to a solution", () => {
    const jet = given((_x, y, out) => out.set([Math.exp(-30 * y * y), 0]));
    const mesh = square(4, (x, y) => x * x + (y - 0.1) ** 2 - 0.1);
    const problem = {
      mesh,
      density: 1e6,
      reynolds: 1e6,
      firstGuess: atRest,
      conditions: { left: jet, right: DO_NOTHING },
    };
    expect(() => solveFlow(problem)).toThrow(/no steady flow at Reynolds number 1000000.*stalls at/);
  });
});

describe("conditions", () => {
  it.each([0, 0.6])("drive half a channel by pressure, with a slip wall turned by %d", (angle) => {
    // The channel is 2 long and h high, and a pressure of 6 falls along it.
    const [h, viscosity] = [0.02, 0.5];
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const mesh = mapped(square(3), (x, y) => [cos * x - (sin * h * y) / 2, sin * x + (cos * h * y) / 2]);
    const conditions = {
      left: { kind: "pressure", pressure: () => 6 },
      right: DO_NOTHING,
      top: { kind: "slip" },
    };
    const { left, right, top, bottom } = measureParts(
      solveFlow({ mesh, viscosity, conditions }, { stab: "TH" }),
    );
    expect(right.flux / (h ** 3 / viscosity)).toBeCloseTo(1, 7);
    expect(left.flux / right.flux).toBeCloseTo(-1, 7);
    expect(left.meanPressure).toBeCloseTo(6, 7);
    expect(Math.abs(top.flux)).toBeLessThan(1e-15);
    const alongAndAcross = ([x, y]) =>
      [cos * x + sin * y, cos * y - sin * x].map((part) => Number(part.toFixed(7)) + 0);
    expect(alongAndAcross(bottom.force)).toEqual([6 * h, -6]);
    expect(alongAndAcross(top.force)).toEqual([0, 6]);
  });

  it("let a fluid turn like a rigid body around a circle that it slips on", () => {
    const rotation = (x, y, out) => out.set([-y, x, 0, 0, -1, 1, 0, 0, 0]);
    const curve = (x, y) => x * x + y * y - 0.3;
    const conditions = { ...allRound(given(rotation)), obstacle: { kind: "slip" } };
    const errors = (patches, degree) =>
      errorNorms(
        solveFlow({ mesh: square(patches, curve), curve, conditions }, { degree }).solution,
        rotation,
      );
    expect(orderOf(errors(16, 1), errors(32, 1), "velocityL2")).toBeGreaterThan(1.8);
    expect(errors(16, 2).velocityL2).toBeLessThan(1e-4);
  });

  it("may prescribe one component", () => {
    const level = { ...given(atRest), component: 1 };
    const conditions = { left: given((_x, y, out) => out.set([1 - y * y, 0])), right: level };
    const poiseuille = (x, y, out) => out.set([1 - y * y, 0, 2 - 2 * x, 0, -2 * y, 0, 0, -2, 0]);
    const { solution } = solveFlow({ mesh: square(2), conditions }, { stab: "TH" });
    expect(largest(Object.values(errorNorms(solution, poiseuille)))).toBeLessThan(1e-10);
    expect(solution.unknowns).toBe(8 * 7 + 7 * 7 + 25);
  });

  it("give a uniform stream no sensitivity, since it has no pressure", () => {
    const conditions = { ...allRound(given((_x, _y, out) => out.set([1, 0.3]))), right: DO_NOTHING };
    expect(finish(sensitivity(solveFlow({ mesh: square(5), conditions }))).pressure).toBe(0);
  });
});
