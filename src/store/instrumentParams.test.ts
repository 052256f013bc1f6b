import { expect, it } from "vitest";
import { linkText, readLink } from "./link.ts";

it("keeps the instruments in a link", () => {
  const text = "v=1&probe=0.25,-0.5&lineCut=0,-1,0.5,1&pinned=H:1/16,stab:S2&patchLab=0,2.3";
  const { state, problems } = readLink(text);
  expect(problems).toEqual([]);
  expect(state).toMatchObject({ probe: [0.25, -0.5], pinned: { H: 1 / 16, stab: "S2" }, patchLab: [0, 2.3] });
  expect(linkText(state)).toBe(text);
});

it("keeps commas and colons in pinned settings", () => {
  const pinned = { scene: "channel", shape: "max(abs(x),abs(y))+x^2-0.3", inflow: "a:1,,b,", outflow: ",c" };
  expect(readLink(linkText({ ...readLink("").state, pinned })).state.pinned).toEqual(pinned);
});

it.each([
  ["probe=1", "probe must be 2 numbers"],
  ["lineCut=0,0,x,1", "lineCut must be a number"],
  ["patchLab=0,5", "between 0 and 4"],
  ["pinned=H:0.3", "In pinned: H"],
  ["pinned=scene:ball", "cannot show the scene ball"],
])("names the fault in %s and keeps the rest", (bad, message) => {
  const { state, problems } = readLink(`${bad}&x0=0.1`);
  expect(problems).toEqual([expect.stringContaining(message)]);
  expect(linkText(state)).toBe("v=1&x0=0.1");
});
