import { expect, it } from "vitest";
import { solveCase } from "../../../run/solveCase.ts";
import { withDefaults } from "../../../scenes/resolve.ts";
import { finish } from "../../../solver/task.ts";
import { isSameProblem, verdict } from "../../views/compare/verdict.ts";
import { captionFor } from "./captions.ts";

const solved = (given) => finish(solveCase(withDefaults(given)));

it.each([
  [{}, "aspect", "1,900 times longer"],
  [{ x0: 0.004968 }, "pressure", "no steps at thin cells"],
  [{ x0: 0.004968, stab: "S2" }, "pressure", "A false step"],
  [{ scene: "layers" }, "pressure", "no steps at thin cells"],
  [{ scene: "layers", stab: "S2", gamma: 0.04 }, "pressure", "A false step"],
  [{ scene: "layers", stab: "Scip", gamma: 0.04 }, "pressure", "enough to see"],
  [{ scene: "gap" }, "pressure", "% of what lubrication theory gives: the stabilisation lets fluid leak"],
  [{ scene: "gap", stab: "Scip", gamma: 0.04 }, "pressure", "is 100% of what lubrication theory gives."],
  [{ scene: "gap", gap: 0.5, H: 1 / 4 }, "pressure", "only rough"],
  [{ gamma: 1e-6 }, "pressure", "Errors swamp"],
  [{ scene: "channel", H: 1 / 4, reynolds: 0 }, "pressure", "runs from"],
])("says what there is to see in %j", (given, field, words) => {
  expect(captionFor(field, solved(given))).toContain(words);
});

it.each([
  ["layers", "Rougher than S"],
  ["circle", "Much like S"],
])("weighs S_cip against S on %s", (scene, words) => {
  const [own, reference] = [solved({ scene, stab: "Scip", gamma: 0.04 }), solved({ scene })];
  expect(isSameProblem(own, reference)).toBe(true);
  expect(isSameProblem(own, solved({ scene, radius: 0.3 }))).toBe(false);
  expect(verdict(own, reference)).toContain(words);
});
