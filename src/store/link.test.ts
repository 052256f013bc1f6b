import fc from "fast-check";
import { expect, it } from "vitest";
import { linkText, readLink } from "./link.ts";
import { defaultParams } from "./params.ts";

it.each([
  "?scene=layers&H=1/8",
  "#scene=layers&H=0,125",
  "?SCENE=Layers#h=%201%20%2F%208",
  "https://example.org/a=b/?H=1/2&utm_source=mail#v=1&scene=layers&H=1.25e%E2%88%921",
])("reads %s", (text) => {
  expect(readLink(text)).toEqual({
    state: { ...defaultParams("explore"), given: { scene: "layers", H: 1 / 8 } },
    problems: [],
  });
});

it("names each bad value and keeps the rest", () => {
  const { state, problems } = readLink(
    "view=compare&H=0.3&x0=0.02&panes=S&field=smell&camera=zoom:x&lock=3,1&__proto__=1&surface=off",
  );
  expect(state).toEqual({ ...defaultParams("compare"), surface: false, given: { x0: 0.02 } });
  for (const word of ["1/3 and 2/7", "panes", "smell", "camera zoom", "lock", "__proto__"])
    expect(problems.join()).toContain(word);
  expect(problems).toHaveLength(6);
});

it("refuses a newer version or a huge link as a whole", () => {
  expect(readLink("v=2&H=1/4")).toEqual({ problems: [expect.stringContaining("newer")] });
  expect(readLink(`x0=${"1".repeat(300_000)}`)).toEqual({ problems: [expect.stringContaining("longer")] });
});

it.each([
  ["shape=x^2+y^2-0.16", "x^2+y^2-0.16"],
  ["shape=x%5E2+%2B+y", "x^2 + y"],
  ["shape=rounded+box", "box"],
])("tells a plus from a space in %s", (text, shape) => {
  expect(readLink(text).state.given.shape).toBe(shape);
});

it("writes short, readable text without defaults", () => {
  expect(linkText(readLink("scene=layers&H=0.0625&view=compare&surface=on&panes=s,s_2,EXACT").state)).toBe(
    "v=1&view=compare&H=1/16&panes=S,S2,exact",
  );
});

it("reads back what it writes", () => {
  const number = (min, max) => fc.double({ min, max, noNaN: true }).map((value) => value + 0);
  const given = fc.record(
    {
      H: fc.integer({ min: 2, max: 300 }).map((n) => 2 / n),
      x0: number(-1, 1),
      gamma: number(0, 1e6),
      inflow: fc.string({ unit: "grapheme" }).map((text) => text.trim()),
      projection: fc.boolean(),
    },
    { requiredKeys: [] },
  );
  const params = fc.record({
    surface: fc.boolean(),
    overlays: fc.subarray(["cells", "arrows"]),
    lock: number(1e-9, 1e25).map((max) => ({ min: -max, max })),
  });
  const property = fc.property(
    fc.constantFrom("explore", "compare"),
    given,
    params,
    (view, given, params) => {
      const state = { ...defaultParams(view), ...params, given };
      expect(readLink(linkText(state))).toEqual({ state, problems: [] });
    },
  );
  fc.assert(property, { seed: 1 });
});

it("keeps the camera to a small part of a pixel at any zoom", () => {
  const camera = { x: -0.37500001234567, y: 0.125, zoom: 3.21e7 };
  const read = readLink(linkText({ ...defaultParams("explore"), given: {}, camera })).state.camera;
  expect(Math.abs(read.x - camera.x) * camera.zoom).toBeLessThan(1e-4);
  expect(read.zoom).toBe(camera.zoom);
});

it("never throws", () => {
  const pair = fc.tuple(
    fc.constantFrom("v", "view", "camera", "lock", "panes", "H", "scene", "constructor", "%"),
    fc.string(),
  );
  const property = fc.property(fc.array(pair), (pairs) => {
    expect(readLink(pairs.map((parts) => parts.join("=")).join("&")).problems).toBeInstanceOf(Array);
  });
  fc.assert(property, { seed: 2 });
});
