import { expect, it } from "vitest";
import { largest } from "../solver/testing/flows.ts";
import { solved } from "./testing/solved.ts";

it("finds the same flow from a nearby one, and from its own guess where there may be several", () => {
  const channel = (given, near) =>
    solved({ scene: "channel", H: 1 / 4, ...given }, { near, measures: false });
  const near = channel({});
  const [cold, warm] = [undefined, near].map(
    (start) => channel({ x0: 0.13, y0: 0.1 }, start).solution.values,
  );
  expect(warm).not.toEqual(cold);
  expect(largest(warm.map((value, i) => value - cold[i]))).toBeLessThan(1e-7 * largest(cold));
  expect(channel({ reynolds: 50 }, near).solution.values).toEqual(channel({ reynolds: 50 }).solution.values);
});
