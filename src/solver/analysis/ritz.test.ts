import { expect, test } from "vitest";
import { solved } from "../../run/testing/solved.ts";
import { resolveSettings } from "../../scenes/resolve.ts";
import { SCENES } from "../../scenes/scenes.ts";
import { layeredMesh } from "../../scenes/square.ts";
import { discretise } from "../driver/discretisation.ts";
import { conditionsFrom } from "../problems/flowProblem.ts";
import { finish } from "../task.ts";
import { allRound, context, given } from "../testing/flows.ts";
import { errorNorms } from "./errors.ts";
import { ritzProjection } from "./ritz.ts";

const errorsOf = (problem, settings, exact) =>
  errorNorms(finish(ritzProjection(problem, discretise(problem, settings), exact, context())), exact);

test("leaves a function of the space as it is, the pressure's mean included", () => {
  const exact = (x, y, out) => out.set([x * y, y * y, 7 + x * x, y, x, 0, 2 * y, 2 * x, 0]);
  const settings = resolveSettings({ H: 1 / 2, degree: 2 });
  const conditions = conditionsFrom(allRound(given(exact)));
  const problem = { mesh: layeredMesh(settings, 1), viscosity: 1, density: 0, conditions };
  expect(Math.max(...Object.values(errorsOf(problem, settings, exact)))).toBeLessThan(1e-8);
});

test.each([1, 2, 3])("has smaller H¹ errors than the Stokes solution of degree %i", (degree) => {
  const { settings, errors } = solved({ scene: "circle", H: 1 / 4, degree });
  const best = errorsOf(SCENES.circle.problem(settings), settings, SCENES.circle.exact(settings));
  expect(best.velocityH1).toBeLessThan(errors.velocityH1);
  expect(best.pressureH1).toBeLessThan(errors.pressureH1);
});
