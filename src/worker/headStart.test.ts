import { expect, it } from "vitest";
import { resolveSettings } from "../settings/resolve.ts";
import { solveAhead, takeSolvedAhead } from "./headStart.ts";

const wanted = (given, options = {}) => ({ settings: resolveSettings(given), options });

it("hands over the link's result once", () => {
  solveAhead("#?scene=layers#v=1&H=1/4&field=velocity");
  expect(takeSolvedAhead(wanted({ scene: "layers", H: "1/4" })).solution.unknowns).toBe(769);
  expect(takeSolvedAhead(wanted({ scene: "layers", H: "1/4" }))).toBeUndefined();
});

it("never answers another case with it", () => {
  for (const other of [wanted({ H: "1/2", gamma: 0.02 }), wanted({ H: "1/2" }, { infSup: true })]) {
    solveAhead("#H=1/2");
    expect(takeSolvedAhead(other)).toBeUndefined();
  }
});

it("leaves large and faulty cases to the true solve", () => {
  for (const given of [{ H: "1/64" }, { x0: "0.9" }, { scene: "mesh" }]) {
    solveAhead(`#${new URLSearchParams(given)}`);
    expect(takeSolvedAhead(wanted(given))).toBeUndefined();
  }
});
