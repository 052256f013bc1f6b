import fc from "fast-check";
import { expect, test } from "vitest";
import { grid, moved, readSketch, together, turned } from "../../../io/gmsh/testing/meshes.ts";
import { writeProject } from "../../../io/project.ts";
import { readProjectOrMesh } from "../../../io/projectOrMesh.ts";
import { caseMesh } from "../../../io/testing/fixtures.ts";
import { meshStatistics } from "../quality.ts";

const node = (i, j) => 1 + 7 * j + i;
/** The lines through points (i, j) of a grid with six columns. */
const curve = (...points) => points.slice(1).map((to, k) => [node(...points[k]), node(...to)]);
const withCurves = (groups) => ({ ...grid(6, 4), groups });
const thinParts = ({ parts }) =>
  parts.filter(({ on }) => on === "thin wall").map(({ name, path }) => `${name} ${path.length - 1}`);
const reopened = (mesh) =>
  readProjectOrMesh({ bytes: Buffer.from(writeProject({ link: "", mesh })), name: "p" }).mesh;
const across = curve([3, 0], [3, 1], [3, 2], [3, 3], [3, 4]);
const ring = curve([2, 1], [3, 1], [3, 2], [2, 2], [2, 1]);

test("embedded-plate.msh has a part on each side of its plate, and says so", () => {
  const mesh = caseMesh("embedded-plate.msh");
  expect(thinParts(mesh).map((part) => part.split(" ")[0])).toEqual(["plate-1", "plate-2"]);
  expect(mesh.remarks).toEqual(['Inside the mesh, "plate" is a thin wall, with a pressure on each side.']);
});

test.each([
  ["free at both ends", { a: curve([1, 2], [2, 2], [3, 2], [4, 2]) }, 2, 6],
  ["standing on the boundary", { a: curve([3, 0], [3, 1], [3, 2]) }, 2, 4],
  ["crossed", { a: curve([2, 2], [3, 2], [4, 2]), b: curve([3, 1], [3, 2], [3, 3]) }, 3, 8],
  ["closed", { a: ring }, 4, 8],
  ["from side to side, and called a wall", { baffle: across }, 5, 8],
])(
  "a named curve that is %s is cut open at any angle, and a project keeps it",
  (_, groups, copies, edges) => {
    for (const angle of [0, 0.7, Math.PI / 2]) {
      const mesh = readSketch(turned(withCurves(groups), angle));
      expect(mesh.points.length / 2).toBe(35 + copies);
      expect(meshStatistics(mesh).area).toBeCloseTo(24, 12);
      expect(thinParts(mesh).reduce((sum, part) => sum + Number(part.split(" ")[1]), 0)).toBe(edges);
      expect(reopened(mesh)).toEqual(mesh);
    }
  },
);

test.each([
  [{ seam: across }, /"seam" is left out, as a border between regions/],
  [{ "": ring }, /"1" is left out/],
  [{ fluidInterface: ring }, /"fluidInterface" is left out/],
  [{ a: curve([2, 2], [3, 2]) }, /single edge of "a" is left out/],
  [{ a: curve([1, 1], [4, 3]) }, /Lines of "a" are left out, because they are not edges/],
])("a curve that is no wall is named as left out, case %#", (groups, remark) => {
  const mesh = readSketch(withCurves(groups));
  expect([thinParts(mesh), mesh.remarks]).toEqual([[], [expect.stringMatching(remark)]]);
});

test("a slit without a name is a thin wall, even if its sides differ by rounding", () => {
  const slit = grid(6, 4);
  const copy = slit.points.push([3 + 1e-9, 2 - 1e-9]);
  slit.cells = slit.cells.map((cell, k) =>
    cell.map((corner) => (k >= 12 && corner === node(3, 2) ? copy : corner)),
  );
  const mesh = readSketch(slit);
  expect([thinParts(mesh), mesh.remarks]).toEqual([
    ["slit-1 2", "slit-2 2"],
    [expect.stringContaining("slit of no width")],
  ]);
});

test("blocks that are not joined are refused, unless both sides are named", () => {
  const blocks = together(
    grid(1, 2),
    moved(grid(1, 1), (x, y) => [x + 1, 2 * y]),
  );
  expect(() => readSketch(blocks)).toThrow(/hanging node/);
  expect(
    thinParts(
      readSketch({
        ...blocks,
        groups: {
          wall: [
            [2, 4],
            [4, 6],
            [7, 9],
          ],
        },
      }),
    ),
  ).toEqual(["wall-1 2", "wall-2 1"]);
});

test("any set of inner edges gives a mesh that a project keeps", () => {
  const edge = fc
    .tuple(fc.nat(5), fc.nat(3), fc.boolean())
    .map(([i, j, up]) => [node(i, j), up ? node(i, j + 1) : node(i + 1, j)]);
  fc.assert(
    fc.property(fc.array(edge, { maxLength: 40, size: "max" }), (wall) => {
      const mesh = readSketch(turned(withCurves({ wall }), 0.3));
      expect(reopened(mesh).parts).toEqual(mesh.parts);
    }),
    { seed: 4, numRuns: 100 },
  );
});
