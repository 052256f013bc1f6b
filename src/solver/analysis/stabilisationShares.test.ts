import { expect, test } from "vitest";
import { relativeError, solved } from "../../run/testing/solved.ts";
import { matrixTermOf } from "../stabilisation/squares.ts";
import { stabilisationOn } from "../stabilisation/stabilisation.ts";
import { emptyMatrix, times } from "../testing/flows.ts";
import { stabilisationShares } from "./stabilisationShares.ts";

test.each([
  { stab: "S", jumps: "patch" },
  { stab: "S2", jumps: "all", degree: 2 },
  { stab: "Scip", jumps: "all" },
  { stab: "Scell", degree: 3 },
  { stab: "BP", cellSize: "directional" },
  { stab: "LPS" },
  { stab: "DB" },
])("the shares add up to S(p, p) for %o, and the hole has none", (chosen) => {
  const { solution, settings } = solved({ H: 1 / 4, ...chosen }, { errors: false });
  const { space, values } = solution;
  const matrix = emptyMatrix(space, "edges");
  for (const term of stabilisationOn(space, settings)) matrixTermOf(term, 1).addTo(matrix);
  const product = times(matrix, values);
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
