import { describe, expect, test } from "vitest";
import { readMesh } from "../io/readMesh.ts";
import { fixture, grid, moved, readSketch, together, turned } from "../io/gmsh/testing/meshes.ts";
import { solveCase } from "../run/solveCase.ts";
import { resolveSettings } from "../scenes/resolve.ts";
import { boundaryRoles, openingsOf } from "../solver/mesh/imported/boundaryRoles.ts";
import { finish } from "../solver/task.ts";

const solve = (imported, given = {}) =>
  finish(solveCase(resolveSettings({ scene: "mesh", ...given }), { imported }));
const plate = readMesh(fixture("ascii41.msh"), "plate.msh");

/** Every cell cut into four. */
function refined({ points, cells }) {
  const finer = [...points];
  const known = new Map();
  function middle(...nodes) {
    const key = nodes.toSorted().join();
    const mean = (axis) => nodes.reduce((sum, node) => sum + points[node - 1][axis], 0) / nodes.length;
    if (!known.has(key)) known.set(key, finer.push([mean(0), mean(1)]));
    return known.get(key);
  }
  const children = cells.flatMap((cell) => {
    const middles = cell.map((node, k) => middle(node, cell[(k + 1) % cell.length]));
    const centre = cell.length === 4 ? [middle(...cell)] : [];
    const atCorners = cell.map((node, k) => [node, middles[k], ...centre, middles.at(k - 1)]);
    return cell.length === 4 ? atCorners : [...atCorners, middles];
  });
  return { points: finer, cells: children };
}

describe("the manufactured problem", () => {
  const skewed = moved(
    grid(4, 3, (i, j) => i !== 2 || j !== 1),
    (x, y) => [x + 0.2 * Math.sin(3 * x + 5 * y), y + 0.2 * Math.cos(4 * x - y)],
  );
  skewed.cells = skewed.cells.flatMap(([a, b, c, d], k) =>
    k % 2
      ? [[a, b, c, d]]
      : [
          [a, b, c],
          [a, d, c],
        ],
  );

  test.each([1, 2])(
    "converges at the orders of degree %i on an irregular mixed mesh with a hole",
    (degree) => {
      const coarse = degree === 1 ? refined(refined(refined(skewed))) : refined(refined(skewed));
      const [before, after] = [coarse, refined(coarse)].map(
        (sketch) => solve(readSketch(sketch), { degree }).errors,
      );
      const order = (norm) => Math.log2(before[norm] / after[norm]);
      expect(order("velocityH1")).toBeGreaterThan(degree - 0.1);
      expect(order("velocityL2")).toBeGreaterThan(degree + 0.85);
      expect(order("pressureL2")).toBeGreaterThan(degree - 0.1);
    },
  );

  test("does not depend on the file's units, in which the statistics stay", () => {
    const [plain, tiny] = [skewed, moved(skewed, (x, y) => [7 + 1e-4 * x, 1e-4 * y - 3])].map((sketch) =>
      solve(readSketch(sketch)),
    );
    expect(tiny.errors.pressureL2 / plain.errors.pressureL2).toBeCloseTo(1, 8);
    expect(tiny.mesh.area / plain.mesh.area / 1e-8).toBeCloseTo(1, 8);
  });

  test("treats the cells past the threshold as anisotropic, with H twice the longest edge", () => {
    const rows = readSketch(moved(grid(4, 3), (x, y) => [x, [0, 0.01, 0.21, 1][y]]));
    const meshAt = (anisotropicAbove) => solve(rows, { anisotropicAbove }).solution.space.mesh;
    expect([1, 4.9, 5, 100].map((bound) => meshAt(bound).anisotropic.filter(Boolean).length)).toEqual([
      12, 8, 4, 0,
    ]);
    expect(meshAt(5).patchSize[0]).toBe(1);
  });

  test("says what to do without a mesh", () =>
    expect(() => solve(undefined)).toThrow(/needs a mesh.*Open a mesh/));
});

describe("the flow", () => {
  function expectEverywhere({ solution: { space, values } }, exact) {
    for (let node = 0; node < space.nodeCount; node++) {
      const wanted = exact(space.nodes[2 * node], space.nodes[2 * node + 1]);
      wanted.forEach((value, c) => expect(values[3 * node + c]).toBeCloseTo(value, 7));
    }
  }

  test("is Poiseuille's at degree 2, from the inlet to the outlet unless told otherwise", () => {
    const result = solve(plate, { problem: "flow", degree: 2 });
    expectEverywhere(result, (x, y) => [1 - 4 * y * y, 0, 8 * (1 - x)]);
    expect(result.errors).toBeUndefined();
    expect(result.notices.at(-1).message).toMatch(
      /^Assumed from the names: a parabolic inflow at "inlet"; an outflow at "outlet"/,
    );
    const reversed = solve(plate, { inflow: " OUTLET ", outflow: "inlet", degree: 2 });
    expectEverywhere(reversed, (x, y) => [4 * y * y - 1, 0, 8 * (1 + x)]);
  });

  test("enters a slanted channel without names along its normal", () => {
    const [cos, sin] = [Math.cos(0.3), Math.sin(0.3)];
    const width = 2 / (3 * cos + sin);
    expectEverywhere(
      solve(
        readSketch(
          turned(
            moved(grid(3, 3), (x, y) => [x, y / 3]),
            0.3,
          ),
        ),
        { problem: "flow", degree: 2 },
      ),
      (x, y) => {
        const speed = 1 - 4 * ((y * cos - x * sin) / width) ** 2;
        return [speed * cos, speed * sin];
      },
    );
  });

  test("enters by default at all parts that are furthest left", () => {
    const notched = readSketch(grid(6, 5, (i, j) => i > 0 || j !== 2));
    expect(solve(notched, { problem: "flow" }).notices.at(-1).message).toContain(
      'inflow at "left-1" and "left-2"',
    );
  });

  test("has one parabola for each connected stretch of inflow", () => {
    const groups = {
      a: [[1, 4]],
      b: [[4, 7]],
      c: [
        [10, 13],
        [13, 16],
      ],
    };
    const { values } = solve(readSketch({ ...grid(2, 5), groups }), { inflow: "a, b,c" }).solution;
    expect([0, 1, 2, 3, 4, 5].map((row) => values[9 * row])).toEqual(
      [0, 1, 0, 0, 1, 0].map((speed) => expect.closeTo(speed, 12)),
    );
  });

  test.each([
    [plate, { inflow: "front" }, /"front".* It has .*inlet/],
    [plate, { inflow: "top", outflow: "top" }, /"top" cannot be both/],
    [plate, { inflow: "none" }, /no inflow/],
    [plate, { outflow: "none" }, /no outflow/],
    [readSketch(grid(5, 2, (i, j) => i > 0 || j > 0)), { problem: "flow" }, /"left-1" is a single edge/],
    [
      readSketch(
        together(
          grid(2, 2),
          moved(grid(2, 2), (x, y) => [x + 3, y]),
        ),
      ),
      { inflow: "left-1", outflow: "right-2" },
      /"left-1" cannot leave/,
    ],
  ])("says why nothing can flow, case %#", (mesh, given, message) =>
    expect(() => solve(mesh, given)).toThrow(message),
  );

  test("every choice of roles can be written as settings and read back", () => {
    const mesh = readSketch({
      ...grid(1, 1),
      groups: {
        "in, out": [
          [1, 3],
          [2, 4],
        ],
        all: [
          [1, 2],
          [2, 4],
        ],
      },
    });
    for (let code = 0; code < 81; code++) {
      const roles = [...code.toString(3).padStart(4, "0")].map(
        (digit) => ["wall", "inflow", "outflow"][digit],
      );
      expect(boundaryRoles(mesh, openingsOf(mesh, roles))).toEqual(roles);
    }
  });
});
