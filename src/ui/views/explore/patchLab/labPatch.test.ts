import fc from "fast-check";
import { expect, it } from "vitest";
import { CUT_TYPES } from "../../../../solver/mesh/mesh.ts";
import { ANGLE_BOUND } from "../../../../solver/mesh/quality.ts";
import { contrastAt, labPatch, largestAngleAt, placeNear } from "./labPatch.ts";

it.each([
  [[0.4, -0.1], [0.7, 1.2], "opposite edges"],
  [[0.4, 0.05], [-0.2, 0.6], "adjacent edges"],
  [[0.03, 0.02], [0.7, 1], "corner and edge"],
  [[-0.1, 0.04], [0.97, 1.1], "opposite corners"],
  [[0.2, 0], [0.7, 0], "uncut"],
])("dragging to %j and %j gives %s", (a, b, type) => {
  expect(CUT_TYPES[labPatch([placeNear(a), placeNear(b)]).cutType]).toBe(type);
});

it("reaches a sliver just outside a corner's pull, and measures h_n on both sides of it", () => {
  const place = placeNear([0.046, 0]);
  expect(place).toBe(0.001);
  const sides = labPatch([place, 3 - place]).cells.flatMap((cell) => cell.sides);
  const onBorder = sides.find(({ from, to }) => from[0] === 0 && to[0] === 0);
  // A triangle 0.001 wide beside a square of side 1/2.
  expect(onBorder).toMatchObject({
    ht: 0.5,
    hn: expect.closeTo(0.0005, 12),
    beyond: { hn: 0.5, fluid: true },
  });
  expect(contrastAt(onBorder)).toBeCloseTo(1000);
});

it("fills the patch with cells whose angles stay under the bound", () => {
  const place = fc.integer({ min: 0, max: 400 }).map((k) => k / 100);
  fc.assert(
    fc.property(place, place, (a, b) => {
      const { cells } = labPatch([a, b]);
      const sum = (values) => values.reduce((total, value) => total + value);
      expect(sum(cells.map(({ widest }) => widest.hn * widest.ht))).toBeCloseTo(1, 12);
      for (const { sides } of cells)
        expect(sum(sides.map(({ angle }) => angle))).toBeCloseTo(180 * (sides.length - 2), 8);
      const largest = Math.max(...cells.map(({ widest }) => widest.angle));
      expect(largest).toBeCloseTo(largestAngleAt([a, b]), 6);
      expect(largest).toBeLessThan(ANGLE_BOUND);
    }),
    { seed: 6, numRuns: 150 },
  );
});
