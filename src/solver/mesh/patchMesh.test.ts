import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { circleLevelSet } from "../../scenes/circleMesh.ts";
import { cellArea, CUT_TYPES } from "./mesh.ts";
import { nodeLines, patchMesh, uniformLines } from "./patchMesh.ts";
import { meshStatistics, worstFluidCell } from "./quality.ts";
import { awkwardCircles } from "./testing/circles.ts";
import { expectValidPatchMesh } from "./testing/invariants.ts";

const square = (n, half = 1) => ({ xs: uniformLines(-half, half, n), ys: uniformLines(-half, half, n) });
const onePatch = { xs: nodeLines([0, 1]), ys: nodeLines([0, 1]) };
const fluidArea = (mesh) => mesh.fluid.reduce((sum, fluid, cell) => sum + fluid * cellArea(mesh, cell), 0);
const lineThrough =
  ([ax, ay], [bx, by]) =>
  (x, y) =>
    (bx - ax) * (y - ay) - (by - ay) * (x - ax);
const turn = (point, times) => (times ? turn([1 - point[1], point[0]], times - 1) : point);
const PLACES = [2e-6, 0.01, 0.25, 0.5, 0.77, 0.99, 1 - 2e-6];

describe("one cut patch", () => {
  it.each([
    [
      "opposite edges",
      90 + 1e-6,
      (r, s) => [
        [0, r],
        [1, s],
      ],
      (r, s) => 1 - (r + s) / 2,
    ],
    [
      "adjacent edges",
      143.14,
      (r, s) => [
        [0, r],
        [s, 0],
      ],
      (r, s) => 1 - (r * s) / 2,
    ],
    [
      "corner and edge",
      135 + 1e-6,
      (r) => [
        [0, 0],
        [1, r],
      ],
      (r) => 1 - r / 2,
    ],
    [
      "corner and edge",
      135 + 1e-6,
      (r) => [
        [0, 0],
        [r, 1],
      ],
      (r) => r / 2,
    ],
    [
      "opposite corners",
      90 + 1e-6,
      () => [
        [0, 0],
        [1, 1],
      ],
      () => 1 / 2,
    ],
  ])("through %s resolves a line with angles up to %d°", (type, bound, ends, area) => {
    for (const [r, s] of PLACES.flatMap((r) => PLACES.map((s) => [r, s]))) {
      for (let times = 0; times < 4; times++) {
        const mesh = patchMesh(onePatch, lineThrough(...ends(r, s).map((end) => turn(end, times))));
        expect(CUT_TYPES[mesh.cutType[0]]).toBe(type);
        expect(fluidArea(mesh)).toBeCloseTo(area(r, s), 12);
        expectValidPatchMesh(mesh, bound);
      }
    }
  });

  it("stays four quadrilaterals when the curve only touches it or crosses one edge twice", () => {
    expect(patchMesh(onePatch, (x, y) => x + y).cellCount).toBe(4);
    expect(patchMesh(onePatch, (x, y) => x + y - 5e-7).cellCount).toBe(4);
    expect(patchMesh(onePatch, (x, y) => x + y - 2e-6).cellCount).toBe(8);
    expect(patchMesh(onePatch, circleLevelSet({ x0: 0.5, y0: 0, radius: 0.2 })).cellCount).toBe(4);
  });

  it("is valid for every pattern of corner signs, saddles included", () => {
    for (let pattern = 0; pattern < 81; pattern++) {
      const [a, b, c, d] = [1, 3, 9, 27].map(
        (digit, k) => ((Math.floor(pattern / digit) % 3) - 1) * (1 + k / 5),
      );
      const bilinear = (x, y) => (1 - y) * (a * (1 - x) + b * x) + y * (d * (1 - x) + c * x);
      expectValidPatchMesh(patchMesh(onePatch, bilinear));
    }
  });
});

describe("the mesh around a circle", () => {
  it("is conforming, has positive areas that sum to 4, and keeps angles under 144°", () => {
    const property = fc.property(awkwardCircles, (circle) => {
      const mesh = patchMesh(square(Math.round(2 / circle.H)), circleLevelSet(circle));
      expectValidPatchMesh(mesh);
      // An inscribed polygon with sides under √2·H misses less than this.
      expect(Math.abs(4 - fluidArea(mesh) - Math.PI * circle.radius ** 2)).toBeLessThan(1.2 * circle.H ** 2);
    });
    fc.assert(property, { seed: 1, numRuns: 400 });
  });

  it.each([1e-9, 1, 1e9])("is the same at scale %d", (scale) => {
    const mesh = patchMesh(
      square(16, scale),
      circleLevelSet({ x0: 0.005 * scale, y0: 0, radius: 0.4 * scale }),
    );
    expectValidPatchMesh(mesh);
    expect(meshStatistics(mesh).aspectMax).toBeCloseTo(1899.918, 2);
  });

  it("counts the hole in its statistics, but not for the worst fluid cell", () => {
    const mesh = patchMesh(square(16), circleLevelSet({ x0: 0.014, y0: 0, radius: 0.4 }));
    expect(Math.round(meshStatistics(mesh).aspectMax)).toBe(868);
    expect(Math.round(worstFluidCell(mesh).aspect)).toBe(497);
  });
});
