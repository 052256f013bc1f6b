import { expect, test } from "vitest";
import { solved } from "../../run/testing/solved.ts";
import { SCENES } from "../../scenes/scenes.ts";
import { layeredMesh } from "../../scenes/square.ts";
import { resolveSettings } from "../../settings/resolve.ts";
import { lagrangeSpace } from "../fem/space.ts";
import { finish } from "../task.ts";
import { errorNorms } from "./errors.ts";
import { ritzProjection } from "./ritz.ts";

test("leaves a function of the space as it is, the pressure's mean included", () => {
  const exact = (x, y, out) => out.set([x * y, y * y, 7 + x * x, y, x, 0, 2 * y, 2 * x, 0]);
  const space = lagrangeSpace(layeredMesh(resolveSettings({ H: 1 / 2 }), 1), 2);
  const values = finish(ritzProjection(space, { boundaryVelocity: () => exact }, exact));
  expect(Math.max(...Object.values(errorNorms({ space, values }, exact)))).toBeLessThan(1e-8);
});

test.each([1, 2, 3])("has smaller H¹ errors than the Stokes solution of degree %i", (degree) => {
  const { settings, solution, errors } = solved({ scene: "circle", H: 1 / 4, degree });
  const { space } = solution;
  const exact = SCENES.circle.exact(settings);
  const values = finish(ritzProjection(space, SCENES.circle.problem(settings), exact));
  const best = errorNorms({ space, values }, exact);
  expect(best.velocityH1).toBeLessThan(errors.velocityH1);
  expect(best.pressureH1).toBeLessThan(errors.pressureH1);
});
