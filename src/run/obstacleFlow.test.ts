import { describe, expect, it } from "vitest";
import { PUBLISHED } from "../scenes/obstacles/published.ts";
import { streamlineLevels } from "../fields/overlays/streamlineLevels.ts";
import { relativeError, solved } from "./testing/solved.ts";

const channel = (given, options = {}) => solved({ scene: "channel", H: 1 / 4, ...given }, options);

describe("published benchmarks", () => {
  it("meets the DFG targets on a mesh that is coarser than the default", () => {
    const { forces } = solved({ scene: "dfg", H: 1 / 8 });
    const { drag, lift, pressureDifference } = PUBLISHED.dfg.values;
    expect(relativeError(forces.drag, drag)).toBeLessThan(0.01);
    expect(relativeError(forces.pressureDifference, pressureDifference)).toBeLessThan(0.03);
    expect(relativeError(forces.lift, lift)).toBeLessThan(0.15);
  });

  it("converges to the confined cylinder's drag, faster with degree 2", () => {
    const error = (H, degree = 1) =>
      relativeError(solved({ scene: "cylinder", H, degree }).forces.drag, PUBLISHED.cylinder.values.drag);
    const [coarse, fine] = [error(1 / 4), error(1 / 8)];
    expect(fine).toBeLessThan(0.005);
    expect(fine).toBeLessThan(coarse / 3);
    expect(error(1 / 4, 2)).toBeLessThan(coarse / 3);
  });
});

describe("the channel", () => {
  it("is the confined cylinder when it blocks half the height at Reynolds number 0", () => {
    const { drag, lift } = channel({ reynolds: 0, x0: 2, radius: 0.5, H: 1 / 16 }).forces;
    expect(relativeError(drag, PUBLISHED.cylinder.values.drag)).toBeLessThan(0.005);
    expect(Math.abs(lift)).toBeLessThan(1e-3 * drag);
  });

  it("tends to Stokes flow with the Reynolds number", () => {
    const [stokes, slow] = [0, 1e-6].map((reynolds) => channel({ reynolds, y0: 0.1 }).forces);
    for (const key in stokes) expect(relativeError(slow[key], stokes[key]), key).toBeLessThan(1e-6);
  });

  it("gives the same digits whatever was solved before", () => {
    const first = channel({ reynolds: 60, y0: 0.1 });
    channel({ reynolds: 10, x0: 2 });
    expect(channel({ reynolds: 60, y0: 0.1 }).solution.values).toEqual(first.solution.values);
  });

  it("finds the flow past a large obstacle at Reynolds number 100", () => {
    const { solution, forces } = channel({ reynolds: 100, radius: 0.7, H: 1 / 6 });
    expect(solution.residual).toBeLessThan(1e-7);
    expect(forces.drag).toBeGreaterThan(0);
  });

  it("gives a flat ledge on the wall the forces of Poiseuille flow", () => {
    // The gap has the pressure gradient G = 12·flux/gap³. One more unit of ledge adds the shear G·gap/2, raises
    // the pressure on its front by G, and bears the pressure G·(5 − x) around x = 2.03.
    const [whole, shorter] = [1.5, 2.5].map(
      (x0) => channel({ shape: "y < 0.02 and x > 0.03", x0, reynolds: 0, H: 1 / 12 }).forces,
    );
    const gap = 0.98;
    const gradient = (12 * 2) / gap ** 3;
    expect(relativeError(whole.drag - shorter.drag, gradient * (gap / 2 + 1.02))).toBeLessThan(0.02);
    expect(relativeError(shorter.lift - whole.lift, gradient * 2.97)).toBeLessThan(0.02);
  });

  it("hands out a linearised system of the size that it solved, and the Stokes stability constant", () => {
    const { system, solution, infSup } = channel({}, { system: true, infSup: true });
    expect(system.size).toBe(solution.unknowns);
    expect(infSup).toBeCloseTo(channel({ reynolds: 0 }, { infSup: true }).infSup, 10);
  });

  it("warns of a stabilisation that hardly holds the pressure", () => {
    const { sensitivity, notices } = channel({ gamma0: 0 });
    expect(sensitivity).toBeGreaterThan(1);
    expect(notices.map(({ message }) => message).join()).toMatch(/cannot be trusted.*no stabilisation/);
  });
});

describe("the stream function", () => {
  it("is that of the parabola at the outlet, and constant on the obstacle", () => {
    const { streamFunction, solution } = channel({ y0: 0.2, reynolds: 5, H: 1 / 8 });
    const { points, onCurve } = solution.space.mesh;
    const onObstacle = streamFunction.filter((_, vertex) => onCurve[vertex]);
    expect(Math.max(...onObstacle) - Math.min(...onObstacle)).toBeLessThan(1e-6);
    streamFunction.forEach((psi, vertex) => {
      const y = points[2 * vertex + 1];
      if (points[2 * vertex] === 5) expect(Math.abs(psi - (1 + 1.5 * y - 0.5 * y ** 3))).toBeLessThan(0.01);
    });
  });

  it("gets more lines in the eddies of a wake, and nowhere else", () => {
    const deepenedPlaces = (reynolds) => {
      const { streamFunction: psi, solution } = channel({ reynolds, H: 1 / 8 });
      const levels = streamlineLevels(solution.space, psi, 24);
      const slope = (levels.at(-1) - levels[0]) / (psi.at(-1) - psi[0]);
      const deepened = [...psi.keys()].filter((k) => Math.abs(levels[k] - levels[0] - slope * psi[k]) > 0.01);
      return deepened.map((node) => solution.space.nodes.subarray(2 * node, 2 * node + 2));
    };
    expect(deepenedPlaces(0)).toEqual([]);
    const wake = deepenedPlaces(50);
    expect(wake.length).toBeGreaterThan(20);
    expect(wake.every(([x, y]) => x > 0 && x < 2 && Math.abs(y) < 0.45)).toBe(true);
  });
});

it("leaves a curved mesh as it is when the stability constant is asked for", () => {
  const [plain, withConstant] = [false, true].map((infSup) =>
    channel({ degree: 2, shape: "flower" }, { infSup }),
  );
  expect(withConstant.infSup).toBeGreaterThan(0);
  expect(withConstant.solution.space.mesh.points).toEqual(plain.solution.space.mesh.points);
});
