import { expect, it } from "vitest";
import { solved } from "../../../run/testing/solved.ts";
import { SQUARE } from "../../../scenes/square.ts";
import { manufacturedSolution } from "../../../solver/problems/manufactured.ts";
import { moved } from "./lineCut/moving.ts";
import { profilePlots } from "./lineCut/profiles.ts";
import { spotAt, termsOn, valueTable } from "./probe/reading.ts";
import { stepFrom } from "./probe/stepping.ts";
import { sweepValues, toAndFro } from "./playValues.ts";

const sourceOf = (stab, more = {}) => ({
  solve: stab,
  label: stab,
  field: "pressure",
  result: solved({ scene: "layers", H: 1 / 2, stab, gamma0: 0.5, ...more }, { errors: false }),
});
const sources = [sourceOf("S"), sourceOf("Scip")];
const [{ result }] = sources;
const toScreen = ([x, y]) => [250 * x, -250 * y];

it("reads each solve and the exact solution at a node", () => {
  const { columns, rows } = valueTable(sources, ["pressure", "pressureError", "aspect"], [-0.5, 0.5]);
  const exact = new Float64Array(9);
  manufacturedSolution(result.settings)(-0.5, 0.5, exact);
  const [vx, vy, p] = sources[1].result.solution.values.subarray(3 * (6 * 9 + 2));
  const closeTo = (values) => values.map((value) => expect.closeTo(value, 6));
  expect(columns).toEqual(["p", "v_x", "v_y", "p_h − p"]);
  expect(rows.map(({ label }) => label)).toEqual(["S", "Scip", "Exact"]);
  expect(rows[1].values).toEqual(closeTo([p, vx, vy, p - exact[2]]));
  expect(rows[2].values).toEqual(closeTo([exact[2], exact[0], exact[1]]));
});

it("finds h_n on both sides of an edge, and none in the middle of a cell", () => {
  expect(spotAt(result, [0.1, 0.25], toScreen).side).toBeUndefined();
  const { side } = spotAt(result, [0.1, 0.49], toScreen);
  expect([side.ht, side.hn, side.beyond.hn]).toEqual([
    0.25,
    expect.closeTo(0.4995, 12),
    expect.closeTo(0.0005, 12),
  ]);
});

it.each([
  [[0.1, 0.49], {}, "mean term × 0.01", "no term between patches"],
  [[0.1, 0.49], { jumps: "all" }, "mean term × 0.01", "jump term × 0.01"],
  [[0.1, 0.995], {}, "mean term × 0.01", "no term on the boundary"],
  [[0.249, 0.3], { scene: "strip" }, "jump term × 0.5", "jump term × 0.5"],
  [[0.06, 0.001], { scene: "circle", H: 1 / 4 }, "no term in the hole", "no term in the hole"],
])("names the terms at %j with %j", (point, more, ...terms) => {
  const both = [sourceOf("S", more), sourceOf("Scip", more)];
  const { side } = spotAt(both[0].result, point, toScreen);
  expect(termsOn(both, point, side).map(({ term }) => term)).toEqual(terms);
});

it("steps through a thin row, and stops at the boundary", () => {
  const { mesh } = result.solution.space;
  expect([1, 2, 3, 99].map((stops) => stepFrom(mesh, [0.1, 0.4], [0, 1], stops)[1])).toEqual([
    0.5, 0.50025, 0.5005, 1,
  ]);
  expect(stepFrom(mesh, [0.25, 0.4], [-1, 0], 1)).toEqual([0.125, 0.4]);
});

it("plots each kind of field once, with the exact profile", () => {
  const panes = [
    ...sources,
    ...["exactPressure", "aspect", "cutType"].map((field) => ({ ...sources[0], field })),
  ];
  const plots = profilePlots(panes, [0, -1, 0.5, 1]);
  expect(plots.map(({ field, x, series }) => [field, x.label, series.map(({ label }) => label)])).toEqual([
    ["pressure", "y", ["S", "Scip", "Exact"]],
    ["aspect", "y", ["S"]],
  ]);
});

it.each([
  ["middle", [5, 0.3], [0.5, -1, 1, 1]],
  ["end", [0.03, 0.5], [0, -1, 0, 0.5]],
  ["end", [-3, 0.504], [0, -1, -1, 0.5]],
  ["start", [0.5, 0.99], [0, -1, 0.5, 1]],
])("moves the line's %s to %j", (grip, to, wanted) => {
  expect(
    moved([0, -1, 0.5, 1], { grip, from: [0.25, 0], to, pixel: [0.01, 0.01], aligns: true }, SQUARE),
  ).toEqual(wanted);
});

it("sweeps each slider from end to end, and plays to and fro", () => {
  const ends = (name, x0 = 0) => [0, 1, -1].map((k) => sweepValues(name, { x0 }).at(k));
  expect(ends("x0", 0.25)).toEqual([-0.25, -0.249, 0.25]);
  expect(ends("x0", -0.4)).toEqual([-0.75, -0.749, -0.25]);
  expect(ends("thin")).toEqual([0.5, 0.45, 1e-6]);
  expect(ends("gamma")).toEqual([10, 8.9, 1e-8]);
  const steps = toAndFro([8, 4, 2, 1], 3);
  expect(Array.from({ length: 6 }, () => steps.next().value)).toEqual([2, 1, 2, 4, 8, 4]);
});
