import { expect, test } from "vitest";
import { solve } from "../index.ts";
import { withDefaults } from "./resolve.ts";
import { unusedNotices } from "./unused.ts";

test.each([
  [{ shape: "box" }, /^shape has no effect in the scene circle.*channel/],
  [{ scene: "mesh", reynolds: 20 }, /^reynolds has no effect in the scene mesh/],
  [{ stab: "TH", gamma: 1 }, /^gamma has no effect with stab TH/],
  [{ stab: "BP", gamma0: 1 }, /^gamma0 has no effect with stab BP/],
  [{ stab: "S", weights: "mean: 1" }, /^weights has no effect with stab S/],
  [{ scene: "channel", viscosity: 2, reynolds: 5 }, /^reynolds has no effect with problem own/],
  [{ scene: "channel", shape: "x^2 + y^2 < 0.1", radius: 0.2 }, /^radius has no effect on a shape/],
])("%o gets a notice", (given, message) => {
  expect(unusedNotices(given, withDefaults(given))).toEqual([{ message: expect.stringMatching(message) }]);
});

test("the library reports an unused setting, and none in a report's own settings", async () => {
  const report = await solve({ H: "1/2", radius: 0.6, Shape: "box" });
  expect(report.notices).toEqual([expect.stringMatching(/^shape has no effect/)]);
  expect((await solve(report.settings)).notices).toBeUndefined();
});
