import { expect, test } from "vitest";
import { solved } from "../../run/testing/solved.ts";
import { resolveSettings } from "../../scenes/resolve.ts";
import { METHODS } from "./methods.ts";

const CUT = { scene: "circle", H: 1 / 4, x0: 0.03, gamma0: 0.02 };

function expectSameSolution({ solution: found }, { solution: wanted }) {
  const largest = (values) => Math.max(...values.map(Math.abs));
  const gaps = found.values.map((value, at) => value - wanted.values[at]);
  expect(largest(gaps)).toBeLessThan(1e-10 * largest(wanted.values));
}

test.each([
  { stab: "S" },
  { stab: "S", jumps: "all", degree: 2 },
  { stab: "S2" },
  { stab: "Scip" },
  { stab: "Scip", cipWeight: "hn" },
  { stab: "Scell" },
  { stab: "BP" },
  { stab: "BP", cellSize: "shortest" },
])("the typed weights of %o give its solution to rounding", (method) => {
  const weights = METHODS[method.stab].asWeights(resolveSettings(method));
  expectSameSolution(solved({ ...CUT, ...method, stab: "own", weights }), solved({ ...CUT, ...method }));
});

test("two cell weights are across and along, as the directional size is on rectangles", () => {
  const layers = { scene: "layers", H: 1 / 4, thin: 0.1 };
  expectSameSolution(
    solved({ ...layers, weights: "Cell everywhere: (area / h_max)², h_τ²" }),
    solved({ ...layers, stab: "BP", cellSize: "directional" }),
  );
});

test.each([
  ["mean: h_n - 0.05; jump: H^3", /mean term is negative, −0\.0\d+, on the edge at \(/],
  ["mean: 1; jump: 1 / (h_n - h_n)", /jump term has no finite value on the edge at/],
  ["cell everywhere: sqrt(-H)", /cell term has no finite value on the cell at/],
])("%s is refused with its place", (weights, message) => {
  const refusal = expect.objectContaining({
    message: expect.stringMatching(message),
    places: [[expect.any(Number), expect.any(Number)]],
  });
  expect(() => solved({ ...CUT, weights })).toThrow(refusal);
});

test.each([
  ["mean: H^2 hx", /character 11/],
  ["mean: 1; jmup: 1", /character 10.*Did you mean "jump"/],
  ["H^2 h_n", /starts with its name/],
  ["jump: 1; jump everywhere: 2", /a jump term already/],
  ["jump: H, H", /takes one weight, not 2/],
  [" ; ", /no term/],
])("%s cannot be read", (weights, message) => {
  expect(() => resolveSettings({ weights })).toThrow(message);
});

test("weights that leave the pressure free are refused, or get a notice", () => {
  expect(() => solved({ ...CUT, weights: "mean: 0; jump: 0" })).toThrow(/No term acts on this mesh/);
  expect(solved({ ...CUT, weights: "mean: H^2 h_n" }).notices[0].message).toMatch(
    /% of the cells have no stabilisation/,
  );
  expect(solved({ ...CUT, stab: "own" }).notices).toEqual([]);
});
