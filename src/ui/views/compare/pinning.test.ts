import { expect, it, vi } from "vitest";
import { withDefaults } from "../../../scenes/resolve.ts";
import { pinnedCaption, withPinned } from "./pinning.ts";

vi.mock("../../kit/firstPicture.ts", () => ({}));
vi.mock("../../../worker/pool.ts", () => ({ pool: {} }));

it.each([
  ["S,Scip", 1, "S,pinned,Scip"],
  ["pinned,S,S2,Scip", 3, "S,S2,pinned,Scip"],
  ["S,S2,exact,Scip", 3, "S,S2,pinned,Scip"],
])("pins a pane of %s", (panes, index, wanted) => {
  expect(withPinned(panes.split(","), index).join()).toBe(wanted);
});

it("names only the settings that differ and matter", () => {
  const pinned = withDefaults({ H: 1 / 16, gamma: 1e-6, thin: 0.1, stab: "S2" });
  expect(pinnedCaption(pinned, withDefaults({}))).toBe("Pinned at H = 1/16, γ = 10⁻⁶.");
});
