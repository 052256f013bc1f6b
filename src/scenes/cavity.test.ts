import { expect, test } from "vitest";
import { relativeError, solved } from "../run/testing/solved.ts";
import { CAVITY_BENCHMARK } from "./cavity.ts";
import { resolveSettings } from "./resolve.ts";

test("the cavity's defaults give Botella and Peyret's values within 0.5%", () => {
  const { probes, streamFunction, solution } = solved({ scene: "cavity" });
  expect(solution.unknowns).toBeLessThan(10_000);
  CAVITY_BENCHMARK.velocities.forEach(({ component, value }, k) =>
    expect(relativeError(probes[k].velocity[component], value)).toBeLessThan(5e-3),
  );
  expect(relativeError(Math.min(...streamFunction), CAVITY_BENCHMARK.eddy)).toBeLessThan(5e-3);
});

test("the grading is about the largest aspect ratio", () => {
  const aspectAt = (grading) => solved({ scene: "cavity", reynolds: 0, stab: "S", grading }).mesh.aspectMax;
  expect(aspectAt(1)).toBeCloseTo(1, 9);
  expect(aspectAt(100)).toBeGreaterThan(60);
  expect(aspectAt(100)).toBeLessThan(100);
});

test("only the cavity is steady past Reynolds number 100", () => {
  expect(resolveSettings({ reynolds: 400, scene: "cavity" }).reynolds).toBe(400);
  expect(() => resolveSettings({ reynolds: 400, scene: "channel" })).toThrow("between 0 and 100,");
  expect(() => resolveSettings({ reynolds: 1001, scene: "cavity" })).toThrow("between 0 and 1000,");
});
