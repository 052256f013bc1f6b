import { expect, test } from "vitest";
import { relativeError, solved } from "../../run/testing/solved.ts";
import { couplingPattern } from "../fem/pattern.ts";
import { multiply } from "../linalg/blockMatrix.ts";
import { addStabilisation } from "../stabilisation/addStabilisation.ts";
import { stabilisationShares } from "./stabilisationShares.ts";

test.each([
  { stab: "S", jumps: "patch" },
  { stab: "S2", jumps: "all", degree: 2 },
  { stab: "Scip", jumps: "all" },
])("the shares add up to S(p, p) for %o, and the hole has none", (chosen) => {
  const { solution, settings } = solved({ H: 1 / 4, ...chosen }, { errors: false });
  const { space, values } = solution;
  const pattern = couplingPattern(space, 3, true);
  const matrix = { pattern, values: new Float64Array(9 * pattern.columns.length) };
  addStabilisation(matrix, space, settings, 1);
  const product = new Float64Array(values.length);
  multiply(matrix, values, product);
  const shares = stabilisationShares(solution, settings);
  const whole = product.reduce((sum, entry, i) => sum + entry * values[i], 0);
  expect(
    relativeError(
      shares.reduce((a, b) => a + b),
      whole,
    ),
  ).toBeLessThan(1e-8);
  expect(shares.some((share, cell) => share > 0 && !space.mesh.fluid[cell])).toBe(false);
});
