/** The right answers of src/io/fixtures/cases/README.md, with the conditions that are guessed. */
import { describe, expect, test } from "vitest";
import { grid, moved, readSketch, turned } from "../io/gmsh/testing/meshes.ts";
import { caseMesh } from "../io/testing/fixtures.ts";
import { solveCase } from "../run/solveCase.ts";
import { finish } from "../solver/task.ts";
import { resolveSettings } from "./resolve.ts";

const flow = (mesh, given = {}) =>
  finish(
    solveCase(resolveSettings({ scene: "mesh", problem: "flow", ...given }), {
      imported: typeof mesh === "string" ? caseMesh(mesh) : mesh,
    }),
  );
const drop = ({ parts }, from = "inlet", to = "outlet") => parts[from].meanPressure - parts[to].meanPressure;
const said = ({ notices }) => notices.map(({ message }) => message).join("\n");

/** x, y, v_x, v_y and p at each node. */
const nodesOf = ({ solution: { space, values } }) =>
  Array.from({ length: space.nodeCount }, (_, node) => [
    ...space.nodes.subarray(2 * node, 2 * node + 2),
    ...values.subarray(3 * node, 3 * node + 3),
  ]);

test("long-channel.msh has Poiseuille's pressure with Taylor-Hood, and a warning with S", () => {
  expect(drop(flow("long-channel.msh", { stab: "TH" }))).toBeCloseTo(40_000, 3);
  expect(flow("long-channel.msh").notices.some(({ doubt }) => doubt)).toBe(true);
});

test.each([
  ["S", 4.6],
  ["TH", 4.54],
])("far-field.msh has with %s the drag %f", (stab, drag) => {
  expect(flow("far-field.msh", { stab }).parts.cylinder.force[0]).toBeCloseTo(drag, 2);
});

test.each(["manufactured", "flow"])("two-cells.msh is too coarse for the problem %s", (problem) => {
  expect(() => flow("two-cells.msh", { problem })).toThrow(
    /^The mesh is too coarse: it has no interior vertex/,
  );
});

describe.each(["S", "TH"])("with %s", (stab) => {
  test("symmetry-half-channel.msh slips along its line of symmetry", () => {
    const result = flow("symmetry-half-channel.msh", { stab });
    expect(drop(result)).toBeCloseTo(64, 7);
    expect(said(result)).toContain('a slip wall at "symmetry"');
  });

  test("wide-inlet.msh is a uniform stream", () => {
    for (const [, , vx, vy, p] of nodesOf(flow("wide-inlet.msh", { stab })))
      expect(Math.hypot(vx - 1, vy, p)).toBeLessThan(1e-10);
  });

  test("lid-cavity.msh turns under its lid", () => {
    const nodes = nodesOf(flow("lid-cavity.msh", { stab }));
    const at = (x0, y0) => nodes.find(([x, y]) => Math.hypot(x - x0, y - y0) < 1e-6);
    expect([at(0, 1)[2], at(-1, 0)[2], at(1, 0)[2]]).toEqual([1, 0, 0]);
    // The Stokes flow has v_x = −0.205 in the centre, which 8 × 8 cells meet roughly.
    expect(Math.abs(at(0, 0)[2] + 0.205)).toBeLessThan(0.03);
  });

  test("inlet-wall-name.msh has walls at its inlet_wall and outlet_wall", () => {
    expect(drop(flow("inlet-wall-name.msh", { stab }))).toBeCloseTo(64, 7);
  });

  test("upright-unnamed-channel.msh flows along itself", () => {
    expect(drop(flow("upright-unnamed-channel.msh", { stab }), "bottom", "top")).toBeCloseTo(144, 7);
  });
});

test("embedded-plate.msh has a wall with a pressure on each side", () => {
  const result = flow("embedded-plate.msh", { stab: "TH" });
  expect(Math.abs(drop(result) - 180)).toBeLessThan(5);
  const [front, back] = [result.parts["plate-1"].meanPressure, result.parts["plate-2"].meanPressure];
  expect(front - back).toBeGreaterThan(100);
  expect(said(result)).toContain('"plate" is a thin wall');
});

test("a slanted half channel on stretched cells has the exact pressure drop", () => {
  const sketch = moved(grid(4, 3), (x, y) => [x, [0, 0.001, 0.4, 1][y]]);
  const groups = {
    inlet: [
      [1, 6],
      [6, 11],
      [11, 16],
    ],
    axis: [
      [16, 17],
      [17, 18],
      [18, 19],
      [19, 20],
    ],
  };
  const scale = 2 / (4 * Math.cos(0.4) + Math.sin(0.4));
  const result = flow(readSketch(turned({ ...sketch, groups }, 0.4)), { stab: "TH" });
  expect(drop(result, "inlet", "right")).toBeCloseTo((2 * 4) / scale, 6);
});

test("a thin wall from end to end makes two channels", () => {
  const divider = [0, 1, 2, 3].map((k) => [11 + k, 12 + k]);
  const result = flow(readSketch({ ...moved(grid(4, 5), (x, y) => [4 * x, y]), groups: { divider } }), {
    stab: "TH",
  });
  // Each has a parabola of peak 1, so the drop is 8 L / w² with L = 2, and w = 1/4 or 3/8.
  const drops = ["left-1", "left-2"].map((name) => result.parts[name].meanPressure);
  expect(drops).toEqual([256, 1024 / 9].map((value) => expect.closeTo(value, 7)));
});
