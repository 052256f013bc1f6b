import fc from "fast-check";
import { expect, test } from "vitest";
import { boundaryOfParts, conditionText, parseBoundary } from "./boundary.ts";

const read = (text) => parseBoundary(text).map(({ name, condition }) => [name, conditionText(condition)]);

test("reads parts, lists of parts, and formulas that hold commas and colons", () => {
  expect(
    read(
      "inlet: velocity max(y, 0), x < 0 ? 1 : 2 ;top, bottom:SLIP\n wall:1: parabola 1,5; 3: pressure -t;",
    ),
  ).toEqual([
    ["inlet", "velocity max(y, 0), x < 0 ? 1 : 2"],
    ["top", "slip"],
    ["bottom", "slip"],
    ["wall:1", "parabola 1,5"],
    ["3", "pressure -t"],
  ]);
  const [{ condition }] = parseBoundary("a: velocity -y, 2x + t");
  expect(condition.formulas.map(({ value }) => value(1, 2, 3))).toEqual([-2, 5]);
});

test.each([
  ["top slip", /a part's name, a colon and a condition/],
  ["top: slp", /condition on "top" must be wall, .* Did you mean "slip"/],
  ["top: no-slip", /Did you mean "wall"/],
  ["top: velocity 1", /velocity on "top" needs 2 formulas/],
  ["top: pressure", /pressure on "top" has an error .* empty/],
  ["top: pressure z", /pressure on "top" has an error at character 1/],
  ["top: slip, left: wall", /Put a semicolon between two parts/],
  ["top: slip; top: wall", /"top" two conditions/],
])("refuses %s", (text, message) => {
  expect(() => parseBoundary(text)).toThrow(message);
});

test("writes any names so that they are read back", () => {
  const name = fc
    .array(fc.constantFrom("a", ":", ";", '"', "(", ")", " slip", "é"), { minLength: 1 })
    .map((bits) => bits.join("").trim());
  fc.assert(
    fc.property(fc.uniqueArray(name, { maxLength: 4 }), (names) => {
      const texts = names.map((_, k) => (k % 2 ? "slip" : "velocity 1, y"));
      const text = boundaryOfParts(
        names.map((name) => ({ name, groups: [] })),
        texts,
      );
      expect(new Map(read(text))).toEqual(new Map(names.map((name, k) => [name, texts[k]])));
    }),
    { seed: 1 },
  );
});
