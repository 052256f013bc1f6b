import { expect, test } from "vitest";
import { withDefaults } from "../scenes/resolve.ts";
import { linkText, readLink } from "./link.ts";
import { settingsOnShow } from "./panes.ts";

test("a pane's own choices and typed weights travel in the link", () => {
  const { state, problems } = readLink(
    "view=compare&panes=bp:1e-1:Shortest,own,th,difference&weights=mean: H^2+1;jump: 2",
  );
  expect(problems).toEqual([]);
  expect(state.panes).toEqual(["BP:shortest:0.1", "own", "TH", "difference"]);
  expect(state.given.weights).toBe("mean: H^2+1; jump: 2");
  expect(readLink(linkText(state)).state).toEqual(state);
});

test.each(["S:shortest", "TH:0.1", "BP:-1", "BP:wide", "exact:1"])(
  "the pane %s is named as a fault",
  (pane) => {
    expect(readLink(`view=compare&panes=S,${pane}`).problems).toEqual([
      expect.stringContaining(pane.split(":")[1]),
    ]);
  },
);

test("a pane gets its method's multiple of γ, or its own γ as it is", () => {
  const shown = settingsOnShow({
    view: "compare",
    panes: ["S2", "S2:0.5", "TH"],
    settings: withDefaults({ degree: 3 }),
  });
  expect(shown).toMatchObject([
    { gamma: 0.04, gamma0: 0.04, degree: 3 },
    { gamma: 0.5, gamma0: 0.5 },
    { degree: 2 },
  ]);
});

test("a benchmark opens in Compare only if that is asked for", () => {
  expect(["scene=dfg", "view=compare&scene=dfg"].map((link) => readLink(link).state.view)).toEqual([
    "flow",
    "compare",
  ]);
});
