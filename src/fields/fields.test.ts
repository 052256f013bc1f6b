import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { solved } from "../run/testing/solved.ts";
import { cellCentre } from "../solver/mesh/mesh.ts";
import { combine, shapesAt } from "../solver/fem/cellPoint.ts";
import { componentsAt, valueAt } from "./evaluate.ts";
import { FIELD_NAMES, FIELDS } from "./fields.ts";
import { locate } from "../solver/fem/locate.ts";
import { outline } from "./overlays/outline.ts";
import { sharedRange, steadyRange } from "./range.ts";
import { sampleField } from "./samples.ts";

const circle = solved({ x0: 0.004968 }, { errors: false });
const curved = solved({ H: 1 / 4, degree: 3 }, { errors: false });
const at = (result, name, x, y) => valueAt(result, FIELDS[name], locate(result.solution.space, x, y));

/** The result with these v_x, v_y and p at its nodes. */
function interpolating(result, values) {
  const { nodes, nodeCount } = result.solution.space;
  const nodal = Array.from({ length: nodeCount }, (_, k) => values(nodes[2 * k], nodes[2 * k + 1]));
  return { ...result, solution: { ...result.solution, values: Float64Array.from(nodal.flat()) } };
}

describe("locate", () => {
  test.each([
    ["straight", circle],
    ["curved", curved],
  ])("inverts the map of every %s cell, slivers too", (_, result) => {
    const { space } = result.solution;
    for (let cell = 0; cell < space.mesh.cellCount; cell++) {
      const { value } = shapesAt(space, cell, 0.07, 0.61);
      const [x, y] = [0, 1].map((axis) => combine(space, cell, value, space.nodes, 2, axis));
      expect(locate(space, x, y)).toMatchObject({
        cell,
        xi: expect.closeTo(0.07, 7),
        eta: expect.closeTo(0.61, 7),
      });
    }
  });

  test("finds every point of the domain and none outside", () => {
    const coordinate = fc.double({ min: -1, max: 1, noNaN: true });
    fc.assert(
      fc.property(coordinate, coordinate, (x, y) => locate(curved.solution.space, x, y) !== undefined),
      { seed: 1 },
    );
    for (const x of [1.001, -7, NaN]) expect(locate(circle.solution.space, x, 0)).toBeUndefined();
  });
});

describe("fields", () => {
  test("are exact for a linear flow, on a sliver too", () => {
    const linear = interpolating(circle, (x, y) => [2 * x + 3 * y, 7 * x - y, x - 5 * y]);
    for (const [x, y] of [[0.71, -0.33], cellCentre(circle.solution.space.mesh, circle.worst.cell)]) {
      expect(at(linear, "pressure", x, y)).toBeCloseTo(x - 5 * y, 9);
      expect(at(linear, "velocity", x, y)).toBeCloseTo(Math.hypot(2 * x + 3 * y, 7 * x - y), 9);
      expect(at(linear, "divergence", x, y)).toBeCloseTo(1, 7);
      expect(at(linear, "vorticity", x, y)).toBeCloseTo(4, 7);
    }
  });

  test("an error is the computed minus the exact value", () => {
    const [computed, exact, error] = ["pressure", "exactPressure", "pressureError"].map((name) =>
      at(circle, name, -0.9, 0.8),
    );
    expect(Math.abs(error)).toBeGreaterThan(1e-3);
    expect(error).toBeCloseTo(computed - exact, 10);
  });

  test("a hole has only mesh fields, and a solid has a velocity too", () => {
    const centre = locate(circle.solution.space, 0.01, 0.01);
    const living = (result) =>
      ["pressure", "velocity", "aspect"].filter((name) => componentsAt(result, FIELDS[name], centre));
    expect(living(circle)).toEqual(["aspect"]);
    expect(living({ ...circle, displacement: new Float64Array() })).toEqual(["velocity", "aspect"]);
  });

  test.each(FIELD_NAMES.filter((name) => FIELDS[name].available(curved)))(
    "the range of %s holds its samples",
    (field) => {
      const samples = sampleField(curved, FIELDS[field]);
      const { min, max } = sharedRange([{ result: curved, field }]);
      expect(samples.values.every(Number.isFinite)).toBe(true);
      expect(samples.max).toBeGreaterThan(samples.min);
      expect(min).toBeLessThanOrEqual(samples.min + 1e-6);
      expect(max).toBeGreaterThanOrEqual(samples.max - 1e-6);
    },
  );
});

describe("ranges", () => {
  test("a shared signed range is round, centred, and holds all panes", () => {
    const panes = [3, -37].map((p) => ({
      result: interpolating(circle, () => [0, 0, p]),
      field: "pressure",
    }));
    expect(sharedRange(panes)).toEqual({ min: -40, max: 40 });
    expect(sharedRange([{ result: circle, field: "worstMode" }])).toBeUndefined();
  });

  test("a steady range grows at once and shrinks late", () => {
    const follow = (max) => steadyRange("pressure", { min: -40, max: 40 }, { min: -max, max }).max;
    expect([50, 30, 25, 20].map(follow)).toEqual([50, 40, 40, 20]);
  });
});

test.each([1, 1e-8])("the true circle is traced exactly in a view %f wide", (width) => {
  const [x, y] = [0.004968 + 0.4 * Math.cos(1), 0.4 * Math.sin(1)];
  const box = { xMin: x - width / 2, xMax: x + width / 2, yMin: y - width / 2, yMax: y + width / 2 };
  const misses = [];
  outline.draw(
    circle,
    { box, pixel: [width / 500, width / 500] },
    { line: (px, py) => misses.push(Math.abs(Math.hypot(px - 0.004968, py) - 0.4)) },
  );
  expect(misses.length).toBeGreaterThan(80);
  expect(Math.max(...misses)).toBeLessThan(1e-6 * width);
});
