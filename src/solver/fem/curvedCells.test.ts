import fc from "fast-check";
import { expect, it } from "vitest";
import { circleLevelSet } from "../../scenes/circleMesh.ts";
import { squareLines } from "../../scenes/square.ts";
import { patchMesh } from "../mesh/patchMesh.ts";
import { awkwardCircles } from "../mesh/testing/circles.ts";
import { expectValidPatchMesh } from "../mesh/testing/invariants.ts";
import { CellValues } from "./cellValues.ts";
import { curvedSpace } from "./curvedCells.ts";

function bent(circle, degree) {
  const lines = squareLines(circle.H);
  const curve = circleLevelSet(circle);
  const { space, limited } = curvedSpace(patchMesh({ xs: lines, ys: lines }, curve), degree, curve);
  expectValidPatchMesh(space.mesh);
  const values = new CellValues(space, 6);
  const weights = [...space.mesh.fluid.keys()].flatMap((cell) => {
    values.moveTo(cell);
    return space.mesh.fluid[cell] ? [...values.weight] : [];
  });
  return { limited, weights, area: weights.reduce((sum, weight) => sum + weight) };
}

it.each([2, 3])("degree %d follows the circle far more closely than chords do", (degree) => {
  const circle = { H: 1 / 4, x0: 0, y0: 0, radius: 0.4 };
  const missed = (r) => Math.abs(bent(circle, r).area - (4 - Math.PI * 0.16));
  expect(missed(degree)).toBeLessThan(missed(1) / 100);
});

it("never folds a fluid cell, and reports those that it bends less", () => {
  let reported = 0;
  const property = fc.property(awkwardCircles, fc.constantFrom(2, 3), (circle, degree) => {
    const { limited, weights } = bent(circle, degree);
    reported += limited.length;
    return weights.every((weight) => weight > 0);
  });
  fc.assert(property, { seed: 2, numRuns: 40 });
  expect(reported).toBeGreaterThan(0);
});
