import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { grid, moved, readSketch, together, turned } from "../../../io/gmsh/testing/meshes.ts";
import { scaledPoints } from "../importedMesh.ts";
import { boundingBox } from "../mesh.ts";
import { meshStatistics } from "../quality.ts";

const square = grid(1, 1);
const namesOf = (sketch) => readSketch(sketch).parts.map(({ name }) => name);
const angles = fc.oneof(
  fc.constantFrom(0, Math.PI / 4, Math.PI / 2),
  fc.noBias(fc.integer({ min: 0, max: 6283 })).map((n) => n / 1000),
);

/** A disc as a fan of triangles, or with `inner` a ring of quadrilaterals. */
function round(count, inner = 0) {
  const circle = (radius) =>
    Array.from({ length: count }, (_, k) =>
      [Math.cos, Math.sin].map((f) => radius * f((2 * Math.PI * k) / count)),
    );
  const cells = circle(1).map((_, k) => [k + 1, ((k + 1) % count) + 1]);
  return inner
    ? { points: [...circle(1), ...circle(inner)], cells: cells.map(([a, b]) => [a, b, b + count, a + count]) }
    : { points: [...circle(1), [0, 0]], cells: cells.map((cell) => [...cell, count + 1]) };
}

describe("sound meshes", () => {
  test("pass with holes, separate pieces, mixed orientation and thin rows, at any angle and scale", () => {
    const flags = fc.array(fc.boolean(), { minLength: 36, maxLength: 36 });
    const thinness = fc.constantFrom(1, 1e-2, 1e-10);
    fc.assert(
      fc.property(
        flags,
        flags,
        thinness,
        angles,
        fc.integer({ min: -90, max: 90 }),
        (kept, flipped, thin, angle, power) => {
          const sketch = grid(6, 7, (i, j) => j === 0 || kept[6 * (j - 1) + i]);
          sketch.cells = sketch.cells.map((cell, k) => (flipped[k % 36] ? cell.toReversed() : cell));
          const scale = 10 ** power;
          const mesh = readSketch(
            turned(
              moved(sketch, (x, y) => [scale * x, scale * (y === 0 ? 1 - thin : y)]),
              angle,
            ),
          );
          expect(meshStatistics(mesh).area / scale ** 2).toBeCloseTo(sketch.cells.length - 6 * (1 - thin), 9);
        },
      ),
      { seed: 1, numRuns: 300 },
    );
  });

  test("a small mesh far from the origin fills the square", () => {
    const mesh = readSketch(moved(grid(8, 4), (x, y) => [1e6 + x / 8000, -1e6 + y / 8000, 1e6]));
    expect(meshStatistics(mesh).area / 5e-7).toBeCloseTo(1, 5);
    expect(boundingBox(scaledPoints(mesh))).toMatchObject({
      xMin: -1,
      xMax: 1,
      yMax: expect.closeTo(0.5, 6),
    });
  });

  test("a mesh in the xz plane is read, with a remark", () => {
    const mesh = readSketch(moved(grid(2, 1), (x, y) => [x, 5, y]));
    expect(boundingBox(mesh.points)).toEqual({ xMin: 0, xMax: 2, yMin: 0, yMax: 1 });
    expect(mesh.remarks).toEqual([expect.stringContaining("xz plane")]);
  });

  test("unused nodes are dropped, and a quadrilateral with a repeated corner is a triangle", () => {
    const mesh = readSketch({
      points: [
        [9, 9, 9],
        [0, 0],
        [1, 0],
        [0, 1],
      ],
      cells: [[2, 3, 4, 2]],
    });
    expect([...mesh.cells, mesh.points.length]).toEqual([0, 1, 2, -1, 6]);
  });

  test("an island in a hole is no overlap", () => {
    expect(
      namesOf(
        together(
          round(24, 0.5),
          moved(square, (x, y) => [x / 5, y / 5]),
        ),
      ),
    ).toHaveLength(9);
  });
});

describe("unsound meshes get a message with the cause and the place", () => {
  const hanging = {
    points: [
      [0, 0],
      [1, 0],
      [1, 1],
      [0, 1],
      [2, 0],
      [2, 1 / 3],
      [2, 1],
      [1, 1 / 3],
    ],
    cells: [
      [1, 2, 3, 4],
      [2, 5, 6, 8],
      [8, 6, 7, 3],
    ],
  };
  const withPoint = (sketch, node, point) => ({ ...sketch, points: sketch.points.with(node - 1, point) });
  const triangles = {
    ...square,
    cells: [
      [1, 2, 4],
      [1, 4, 3],
    ],
  };

  test.each([
    [hanging, /node 8 at \(1, 0.333333\) is a hanging node on an edge of element 1 near \(0.5, 0.5\)/],
    [
      together(
        square,
        moved(square, (x, y) => [x + 1, y]),
      ),
      /node \d at \(1, [01]\) coincides with node \d/,
    ],
    [together(square, square), /coincides/],
    [
      together(
        grid(3, 3),
        moved(square, (x, y) => [1.2 + x / 2, 1.2 + y / 2]),
      ),
      /element 10 near \(1.45, 1.45\) and .* overlap/,
    ],
    [
      together(
        square,
        moved(square, (x, y) => [x + 0.9, y + 0.9]),
      ),
      /overlap/,
    ],
    [withPoint(triangles, 3, [0.9, 0.1]), /element 1 .* and element 2 .* overlap/],
    [withPoint(triangles, 3, [0.3, 0.3]), /zero area: the corners of element 2 near \(0.433333, 0.433333\)/],
    [{ ...square, cells: [[1, 2, 2]] }, /zero area/],
    [moved(square, () => [0, 0]), /zero area/],
    [withPoint(square, 4, [0, 1]), /zero length/],
    [withPoint(square, 4, [0.3, 0.3]), /not convex: element 1 .* at node 4 at \(0.3, 0.3\)/],
    [{ ...square, cells: [[1, 2, 3, 4]] }, /crosses itself/],
    [withPoint(square, 4, [1, 1, 0.01]), /surface in 3D: .* node 4 has z = 0.01/],
    [moved(square, (x, y) => [1e200 * x, 1e200 * y]), /size must lie between/],
    [round(1001), /limit of 1000 cells meet in node 1002/],
  ])("case %#", (sketch, message) => expect(() => readSketch(sketch)).toThrow(message));

  test("a hanging node is found at any angle, even when the coordinates have six digits", () => {
    fc.assert(
      fc.property(angles, fc.constantFrom(6, 17), (angle, digits) => {
        const rounded = moved(turned(hanging, angle), (...point) =>
          point.map((value) => Number(value.toPrecision(digits))),
        );
        expect(() => readSketch(rounded)).toThrow(/node 8 .* hanging/);
      }),
      { seed: 2, numRuns: 200 },
    );
  });

  test("two pieces pass if and only if they neither overlap nor share a length of boundary", () => {
    const halves = fc.integer({ min: -5, max: 7 }).map((n) => n / 2);
    fc.assert(
      fc.property(halves, halves, angles, (dx, dy, angle) => {
        const [overlapX, overlapY] = [dx, dy].map((d) => Math.min(3, d + 2) - Math.max(0, d));
        const read = () =>
          readSketch(
            turned(
              together(
                grid(3, 3),
                moved(grid(2, 2), (x, y) => [x + dx, y + dy]),
              ),
              angle,
            ),
          );
        if (Math.min(overlapX, overlapY) >= 0 && overlapX + overlapY > 0)
          expect(read).toThrow(/not conforming/);
        else expect(read().cells).toHaveLength(4 * 13);
      }),
      { seed: 3, numRuns: 600 },
    );
  });
});

describe("the boundary", () => {
  test("is split at corners, and named by where it faces", () => {
    const step = grid(4, 2, (i, j) => i > 0 || j > 0);
    expect(namesOf(step)).toEqual(["bottom-1", "left-1", "bottom-2", "left-2", "right", "top"]);
  });

  test("is cut into quarters where it is smooth, and a smooth hole stays whole", () => {
    expect(namesOf(round(8, 0.5)).sort()).toEqual(["bottom", "hole", "left", "right", "top"]);
  });

  test("keeps the names of groups that overlap or take a side's name", () => {
    const groups = {
      all: [
        [1, 2],
        [2, 4],
        [4, 3],
      ],
      left: [[4, 2]],
      none: [[3, 4]],
    };
    expect(namesOf({ ...square, groups }).sort()).toEqual(["all-1", "left", "left-1", "none-1"]);
  });
});
