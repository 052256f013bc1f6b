import { expect, it } from "vitest";
import { indexAt, NO_RECORDING, record, recordLatest, storedBytes } from "./recording.ts";

const frameAt = (t, space = {}) => ({ steps: [{ t }], solution: { space, values: new Float64Array(125) } });

it("thins frames evenly to stay under the cap, and keeps the first, the newest and all steps", () => {
  let recording = NO_RECORDING;
  for (let n = 0; n <= 50; n++) {
    recording = record(recording, frameAt(n / 100), 10_000);
    expect(storedBytes(recording.frames)).toBeLessThanOrEqual(10_000);
  }
  expect(recording.frames.map(({ number }) => number)).toEqual([0, 8, 16, 24, 32, 40, 48, 50]);
  expect(recording.steps).toHaveLength(51);
  expect([0, 0.15, 0.16, 9].map((time) => indexAt(recording.frames, time))).toEqual([0, 1, 2, 7]);
});

it("keeps only the latest of a run without an end, and counts a shared mesh once", () => {
  const most = { frames: 20, steps: 30, bytes: 15_000 };
  const newSpace = () => ({ nodes: new Float64Array(500) });
  const shared = newSpace();
  let recording = NO_RECORDING;
  for (let n = 0; n < 100; n++) recording = recordLatest(recording, frameAt(n, shared), most);
  expect(recording.frames.map(({ number }) => number)).toEqual([89, 90, 91, 92, 93, 94, 95, 96, 97, 98, 99]);
  expect(recording.steps).toHaveLength(30);
  for (let n = 100; n < 110; n++) recording = recordLatest(recording, frameAt(n, newSpace()), most);
  expect(recording.frames).toHaveLength(3);
});
