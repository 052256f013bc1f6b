import { describe, expect, it } from "vitest";
import { resolveSettings } from "../scenes/resolve.ts";
import { finish } from "../solver/task.ts";
import { buffersOf } from "../worker/protocol.ts";
import reference from "./fixtures/ball.json";
import { solveCase } from "./solveCase.ts";

const start = (given) => solveCase(resolveSettings({ scene: "ball", H: 1 / 4, ...given }));
const run = (given) => finish(start(given));
const messages = ({ notices }) => notices.map(({ message }) => message).join(" ");

/** Each error over the most that it may be. */
function errorShares(H) {
  const { steps } = run({ H, dt: 0.0025 });
  return reference.steps.flatMap((wanted) => {
    const found = steps.find(({ t }) => t === wanted.t);
    const allowed = {
      centreX: 0.01,
      centreY: 0.01,
      area: 0.02 * wanted.area,
      velocityNorm: 0.03 * wanted.velocityNorm,
      velocityGradientNorm: 0.03 * wanted.velocityGradientNorm,
      pressureNorm: Math.max(600, 0.1 * wanted.pressureNorm),
    };
    return Object.entries(allowed).map(([key, most]) => Math.abs(found[key] - wanted[key]) / most);
  });
}

describe("the elastic ball", { timeout: 120_000 }, () => {
  it("agrees with a body-fitted solver, the better the finer the mesh", () => {
    const [coarse, fine] = [1 / 4, 1 / 8].map(errorShares);
    expect(Math.max(...fine)).toBeLessThan(1);
    expect(Math.hypot(...fine)).toBeLessThan(Math.hypot(...coarse) / 2.5);
  });

  it("moves a mirrored ball along the mirrored path", () => {
    const [upper, lower] = [0.21, -0.21].map((y0) =>
      run({ y0, x0: -0.13, radius: 0.33, end: 0.3 }).steps.at(-1),
    );
    expect(upper.centreX).toBeGreaterThan(0.03);
    expect(lower.centreX).toBeCloseTo(upper.centreX, 3);
    expect(lower.centreY).toBeCloseTo(-upper.centreY, 3);
  });

  it("keeps a stiff ball's interface on a circle while it is carried and turned", () => {
    const { solution, displacement } = run({ y0: 0.2, x0: -0.3, shear: 1e8, lame: 1e8, end: 0.6 });
    const { points, onCurve, grid } = solution.space.mesh;
    const row = grid.xs.length;
    const isCentre = (node) => (node % row) % 2 && Math.floor(node / row) % 2;
    const roots = [...onCurve.keys()].filter((node) => onCurve[node] && !isCentre(node));
    const place = (node) => [points[2 * node], points[2 * node + 1]];
    const origin = (node) => place(node).map((at, axis) => at - displacement[2 * node + axis]);
    const distance = ([x, y], [otherX, otherY]) => Math.hypot(x - otherX, y - otherY);
    for (const node of roots) {
      expect(distance(place(node), origin(node))).toBeGreaterThan(0.3);
      expect(distance(origin(node), [-0.3, 0.2])).toBeCloseTo(0.4, 3);
      expect(distance(place(node), place(roots[0]))).toBeCloseTo(distance(origin(node), origin(roots[0])), 3);
    }
  });

  it("has pressure spikes that grow as dt shrinks, unless the old velocity is projected", () => {
    const spike = (dt, projection) => {
      // Two patch corners leave the ball soon after the start.
      const pressures = run({ x0: 0.062, dt, end: 0.02, projection }).steps.map((step) => step.pressureNorm);
      return Math.max(...pressures.slice(2).map((p, n) => Math.abs(p - 2 * pressures[n + 1] + pressures[n])));
    };
    expect(spike(0.00025, false)).toBeGreaterThan(3 * spike(0.001, false));
    expect(spike(0.00025, true)).toBeLessThan(spike(0.00025, false) / 5);
  });

  it("reports time zero and every step as frames with arrays of their own, and ends at `end`", () => {
    const frames = [...start({ end: 0.035 })].flatMap(({ frame }) => frame ?? []);
    expect(frames.map(({ steps }) => steps[0].t)).toEqual([0, 0.01, 0.02, 0.03, 0.035]);
    expect(buffersOf(frames).size).toBe(5 * buffersOf(frames[0]).size);
    expect(run({ end: 0.035 }).steps).toEqual(frames.slice(1).map(({ steps }) => steps[0]));
  });

  it("gives S₂ four times the weights, unless one is given", () => {
    const settings = resolveSettings({ scene: "ball", stab: "S2" });
    expect([settings.gamma, settings.gamma0]).toEqual([4e-4, 4e-2]);
    expect(resolveSettings({ scene: "ball", stab: "S2", gamma: 1e-4 }).gamma).toBe(1e-4);
    const [S, S2] = ["S", "S2"].map((stab) => run({ stab, end: 0.1 }).steps.at(-1).pressureNorm);
    expect(S2).not.toBe(S);
    expect(S2 / S).toBeCloseTo(1, 2);
  });

  it("stops before the outlet, and keeps its steps", () => {
    const result = run({ x0: 0.4, end: 1 });
    expect(messages(result)).toMatch(
      `Stopped at t = ${result.steps.at(-1).t}: the ball is about to reach the outlet`,
    );
    expect(result.steps.at(-1).centreX).toBeGreaterThan(0.5);
  });

  it("takes a step that fails in shorter pieces", () => {
    const result = run({ H: 1 / 8, dt: 0.1, end: 0.2 });
    expect(messages(result)).toBe("1 of 2 steps had to be taken in shorter pieces.");
    expect(result.steps.map(({ t }) => t)).toEqual([0.1, 0.2]);
  });

  it("gives up on a ball without strength", () => {
    const result = run({ shear: 1, lame: 0, end: 1 });
    expect(messages(result)).toMatch(/Stopped at .*stiffer ball/);
    expect(result.solution.values.every(Number.isFinite)).toBe(true);
  });

  it.each([
    [{ dt: 1e-5 }, "the limit is 5000"],
    [{ y0: 0.58 }, "away from the top wall"],
    [{ radius: 0.1 }, "too small for this mesh"],
    [{ gamma: 0, gamma0: 0 }, "no stabilisation"],
  ])("refuses %o at once", (given, message) => {
    expect(() => start(given).next()).toThrow(message);
  });
});
