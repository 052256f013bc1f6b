import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { relativeError, solved } from "../run/testing/solved.ts";
import { resolveSettings } from "../scenes/resolve.ts";
import { InputError } from "../solver/inputError.ts";
import { cellArea } from "../solver/mesh/mesh.ts";
import { channel } from "./channel.ts";
import { SHAPE_NAMES } from "../settings/shapes.ts";

const settingsOf = (given) => resolveSettings({ scene: "channel", ...given });
const problemOf = (given) => channel.problem(settingsOf(given));
const holeArea = ({ mesh }) =>
  mesh.fluid.reduce((sum, fluid, cell) => sum + (fluid ? 0 : cellArea(mesh, cell)), 0);
const isNear =
  ([x, y], distance) =>
  (place) =>
    Math.hypot(place[0] - x, place[1] - y) < distance;

function refusalOf(given) {
  try {
    problemOf(given);
  } catch (error) {
    expect(error).toBeInstanceOf(InputError);
    return error;
  }
}

describe("shapes", () => {
  it.each([
    ["circle", Math.PI],
    ["ellipse", Math.PI / 2],
    ["Rounded box", 0.98 + 1.2 * 0.7 * Math.SQRT2 + 0.09 * Math.PI],
    ["flower", 0.66 * Math.PI],
    ["two circles", 2 * 0.375 ** 2 * Math.PI],
    ["plate", 4 * 0.888 * 0.112 + 0.112 ** 2 * Math.PI],
    // The NACA thickness, integrated over 1.876 of a chord of 2.35, and half a disc of radius 0.124.
    ["airfoil", 0.8684],
  ])("meshes a moved and turned %s with its own area", (shape, area) => {
    const problem = problemOf({ shape, H: 1 / 16, x0: 1.31, y0: 0.12, angle: 33, radius: 0.7 });
    expect(relativeError(holeArea(problem), 0.49 * area)).toBeLessThan(0.02);
    expect(problem.notices).toEqual([]);
  });

  it("turns counter-clockwise about the origin and then moves it, for formulas too", () => {
    for (const shape of ["plate", "|x| < 0.4 and |y| < 0.04"]) {
      const level = channel.outline(settingsOf({ shape, x0: 2, y0: 0.1, angle: 45 }));
      expect(level(2.2, 0.3)).toBeLessThan(0);
      expect(level(2.2, -0.1)).toBeGreaterThan(0);
    }
  });

  it("gives a typed circle the flow of the named one, whichever way it is written", () => {
    const dragOf = (given) => solved({ scene: "channel", H: 1 / 4, ...given }).forces.drag;
    const named = dragOf({ radius: 0.6 });
    for (const shape of ["x^2 + y^2 = 0.36", "0.36 = x² + y²", "hypot(x, y) < 0.6", "1/(x² + y²) > 1/0.36"])
      expect(relativeError(dragOf({ shape }), named), shape).toBeLessThan(1e-8);
  });

  it("names the shapes when a word is none of them", () => {
    expect(() => settingsOf({ shape: "elipse" })).toThrow(/one of circle, ellipse.*Did you mean "ellipse"/);
  });

  it("takes a root that a condition guards", () => {
    const shape = "0<x<1 and |y|<0.8sqrt(x)(1-x)";
    expect(solved({ scene: "channel", shape, H: 1 / 4, reynolds: 0 }).forces.drag).toBeCloseTo(51.822, 3);
  });

  it("says what r is when it was meant as a radius", () => {
    expect(refusalOf({ shape: "x^2 + y^2 < r^2" }).message).toMatch(/r is the distance from the origin/);
  });

  it("solves or refuses, with places, wherever a shape is put", () => {
    const grid = (from, to) => fc.integer({ min: 20 * from, max: 20 * to }).map((k) => k / 20);
    const placements = fc.record({
      shape: fc.constantFrom(...SHAPE_NAMES, "sin(7x)sin(7y) > 0.3", "xy < 0 and x² + y² < 0.3"),
      x0: grid(-1, 5),
      y0: grid(-1, 1),
      radius: grid(0.1, 1),
      angle: fc.constantFrom(0, 17, 45, 90),
    });
    const property = fc.property(placements, (placement) => {
      const given = { ...placement, scene: "channel", H: 1 / 4, reynolds: 0 };
      const refusal = refusalOf(given);
      if (refusal) return refusal.places.length > 0;
      const { solution, forces, streamFunction } = solved(given);
      return solution.residual < 1e-9 && [...Object.values(forces), ...streamFunction].every(Number.isFinite);
    });
    fc.assert(property, { seed: 5, numRuns: 40 });
  });
});

describe("geometry that needs a word", () => {
  const disc = "x² + y² < 0.16";

  it.each([
    ["(x - 0.06)(y - 0.06) < 0 and x² + y² < 0.3", /all four edges/, [0.06, 0.06]],
    [`${disc} or hypot(x - 2.05, y - 0.04) < 0.003`, /finer than the mesh/, [2.05, 0.04]],
    [`${disc} or |x - 2.04| < 0.002`, /finer than the mesh/, [2.04, 0]],
    [`${disc} and |y - 0.05| > 0.002`, /finer than the mesh/, [0, 0.05]],
    ["0.2 < hypot(x, y) < 0.5", /cannot reach/, [0, 0]],
    ["hypot(x - 1, y + 1) < 0.3", /touches the boundary/, [0.7, -1]],
    ["hypot(x + 1, y) < 0.3", /part of the inflow/, [-1, 0.3]],
    ["ln(x² + y²) + 2", /infinite/, [0, 0]],
  ])("%s is solved and marked", (shape, message, place) => {
    const { notices, solution } = solved({ scene: "channel", shape, reynolds: 0 });
    expect(solution.residual).toBeLessThan(1e-9);
    expect(notices.find((notice) => message.test(notice.message)).places.some(isNear(place, 0.2))).toBe(true);
  });

  it.each([
    [{ shape: "sqrt(x) - 0.3" }, /no finite value/, [-0.5, 0]],
    [{ shape: "|x - 2| < 0.2" }, /seals the inflow off/, [1.8, 0]],
    [{ radius: 0.95 }, /narrower than a patch/, [-0.3, 0.95]],
    [{ shape: "0.16 - x² - y²" }, /whole inflow/, [-1, 0]],
    [{ radius: 0.005, x0: 0.047, y0: 0.051 }, /cannot see/, [0.047, 0.051]],
    [{ shape: "x² + y² + 1" }, /no obstacle/, [0, 0]],
  ])("%o is refused and marked", (given, message, place) => {
    const refusal = refusalOf(given);
    expect(refusal.message).toMatch(message);
    expect(refusal.places.some(isNear(place, 0.5))).toBe(true);
  });

  it("reads over a single undefined point, and pins no fluid where a formula only touches zero", () => {
    const circle = problemOf({});
    for (const shape of ["(x² + y²)/hypot(x, y) < 0.4", "min(x² + y² - 0.16, hypot(x - 2, y))"])
      expect(problemOf({ shape }).mesh.onCurve).toEqual(circle.mesh.onCurve);
  });

  it("warns when the boundary layer is thinner than a cell", () => {
    expect(problemOf({ reynolds: 100 }).notices).toEqual([]);
    expect(problemOf({ reynolds: 100, radius: 0.2 }).notices[0].message).toMatch(/boundary layer/);
  });
});
