import fc from "fast-check";
import { expect, it } from "vitest";
import { solved } from "../run/testing/solved.ts";
import { COMPONENTS, PRESSURE } from "../solver/solution.ts";
import { between } from "./cellFacts.ts";
import { valueAt } from "./evaluate.ts";
import { FIELDS } from "./fields.ts";
import { crossings, sampleLine } from "./lineSamples.ts";
import { locate } from "../solver/fem/locate.ts";

const circle = solved({ H: 1 / 4, x0: 0.013 }, { errors: false });

it.each([1e-3, 1e-8])("gives every nodal value along a grid line across rows %s thin", (thin) => {
  const result = solved({ scene: "layers", H: 1 / 2, stab: "S2", thin }, { errors: false });
  const { xs, ys } = result.solution.space.mesh.grid;
  for (const i of [0, 3]) {
    const samples = sampleLine(result, FIELDS.pressure, [xs[i], -1], [xs[i], 1]);
    ys.forEach((y, j) => {
      const found = samples.filter(({ point }) => Math.abs(point[1] - y) < 1e-14);
      expect(found.length).toBe(j % (ys.length - 1) ? 2 : 1);
      const nodal = result.solution.values[COMPONENTS * (j * xs.length + i) + PRESSURE];
      for (const { value } of found) expect(value).toBeCloseTo(nodal, 2);
    });
  }
});

it("counts a vertex once", () => {
  const { mesh } = solved({ scene: "layers", H: 1, thin: 0.5 }).solution.space;
  expect(crossings(mesh, [-1, -1], [1, 1])).toEqual([0, 0.25, 0.5, 0.75, 1]);
});

it("shows the field between its samples too, on any line", () => {
  const coordinate = fc.integer({ min: -1000, max: 1000 }).map((k) => k / 1000);
  const point = fc.tuple(coordinate, coordinate);
  fc.assert(
    fc.property(point, point, (from, to) => {
      const samples = sampleLine(circle, FIELDS.pressure, from, to);
      const misses = samples.slice(1).map((next, k) => {
        const middle = locate(circle.solution.space, ...between(samples[k].point, next.point, 0.5));
        return Math.abs(valueAt(circle, FIELDS.pressure, middle) - (samples[k].value + next.value) / 2) || 0;
      });
      expect(Math.max(...misses)).toBeLessThan(0.01);
    }),
    { seed: 6, numRuns: 40 },
  );
});

it("keeps a field of the mesh level in every cell, however close to a sliver", () => {
  const result = solved({ x0: 0.004968 }, { errors: false });
  const samples = sampleLine(result, FIELDS.aspect, [-0.375016, -0.12505], [-0.375016, -0.12495]);
  const [entering, leaving] = [0, 1].map((end) =>
    samples.filter((_, k) => k % 2 === end).map(({ value }) => value),
  );
  expect(entering).toEqual(leaving);
  expect(Math.max(...entering)).toBeGreaterThan(1e4);
});

it("steps where a field jumps", () => {
  const result = solved({ scene: "layers", H: 1, thin: 0.01 }, { errors: false });
  const values = sampleLine(result, FIELDS.aspect, [0.2, -1], [0.2, 0]).map(({ value }) => value.toFixed(2));
  expect(values).toEqual(["50.00", "50.00", "1.98", "1.98"]);
});

// A straight cut of length √2·H stays within H²/(4r) of the circle.
it.each([
  [1, 0.25 ** 2 / (4 * 0.4)],
  [2, 2e-4],
])("leaves a gap in the hole and outside the mesh, at degree %s", (degree, tolerance) => {
  const result = solved({ H: 1 / 4, x0: 0.013, degree }, { errors: false });
  const samples = sampleLine(result, FIELDS.pressure, [0.1, -1.5], [0.1, 1]);
  const rims = samples.filter(
    ({ value }, k) => k > 0 && Number.isNaN(value) !== Number.isNaN(samples[k - 1].value),
  );
  const half = Math.sqrt(0.4 ** 2 - 0.087 ** 2);
  expect(rims).toHaveLength(3);
  [-1, -half, half].forEach((y, k) => expect(Math.abs(rims[k].point[1] - y)).toBeLessThan(tolerance));
});
