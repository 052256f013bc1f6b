import { expect, it } from "vitest";
import { indexAt, NO_RECORDING, record, storedBytes } from "./recording.ts";

const frameAt = (t) => ({ steps: [{ t, area: 1 }], displacement: new Float64Array(125) });

it("thins frames evenly to stay under the cap, and keeps the first, the newest and all steps", () => {
  let recording = NO_RECORDING;
  for (let n = 0; n <= 50; n++) {
    recording = record(recording, frameAt(n / 100), 10_000);
    expect(storedBytes(recording.frames)).toBeLessThanOrEqual(10_000);
  }
  expect(recording.frames.map(({ number }) => number)).toEqual([0, 8, 16, 24, 32, 40, 48, 50]);
  expect(recording.steps).toHaveLength(51);
  expect([0, 0.15, 0.16, 9].map((time) => indexAt(recording.frames, time))).toEqual([0, 1, 2, 7]);
  expect(record(recording, frameAt(0))).toMatchObject({ stride: 1, steps: [{ t: 0 }] });
});
