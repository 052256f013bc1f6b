import { expect, it } from "vitest";
import { formatDuration } from "./format.ts";

it("picks a unit of time", () => {
  expect([4.26, 137.2, 999.7, 12_345].map(formatDuration)).toEqual(["4.3 ms", "137 ms", "1.00 s", "12.3 s"]);
});
