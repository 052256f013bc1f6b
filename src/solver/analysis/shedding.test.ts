import { expect, it } from "vitest";
import { sheddingOf } from "./shedding.ts";

const sampled = (lift) =>
  Array.from({ length: 100 }, (_, n) => ({
    t: 0.023 * n,
    forces: { drag: 3 + 0.1 * Math.sin(38 * 0.023 * n), lift: lift(0.023 * n) },
  }));

it("finds peaks and the frequency between the steps", () => {
  const { largestDrag, largestLift, strouhal } = sheddingOf(
    sampled((t) => Math.sin(19 * t)),
    0.1,
  );
  expect(largestDrag).toBeCloseTo(3.1, 2);
  expect(largestLift).toBeCloseTo(1, 2);
  expect(strouhal).toBeCloseTo(1.9 / (2 * Math.PI), 3);
});

it("finds none in a swing that dies away, or in noise", () => {
  expect(
    sheddingOf(
      sampled((t) => Math.exp(-t) * Math.sin(19 * t)),
      0.1,
    ),
  ).toBeUndefined();
  expect(
    sheddingOf(
      sampled((t) => 1e-9 * Math.sin(19 * t)),
      0.1,
    ),
  ).toBeUndefined();
});
