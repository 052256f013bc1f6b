import { afterEach, expect, it, vi } from "vitest";
import { InputError } from "../solver/inputError.ts";
import { fakeWorkers } from "./testing/fakeWorker.ts";
import { WorkerPool } from "./workerPool.ts";

const step = { stage: "Working", fraction: 0 };

function setUp(cores = 2) {
  const seen = { kept: undefined, closed: 0, attempts: 0 };
  const jobs = {
    *double(value) {
      yield step;
      return (seen.kept = Float64Array.of(2 * value));
    },
    *frames(count) {
      const values = new Float64Array(1);
      for (values[0] = 0; values[0] < count; values[0]++) yield { ...step, frame: values };
    },
    *endless() {
      try {
        for (;;) yield step;
      } finally {
        seen.closed++;
      }
    },
    *refuse() {
      yield step;
      throw new InputError("Not here.", [[1, 2]]);
    },
    *crash(times) {
      yield step;
      if (seen.attempts++ < times) throw new RangeError("Out of memory.");
      return "survived";
    },
  };
  const { workers, spawn } = fakeWorkers(jobs);
  return { pool: new WorkerPool(spawn, cores), workers, seen };
}

afterEach(() => vi.useRealTimers().unstubAllGlobals());

it("transfers a job's arrays instead of copying them", async () => {
  const { pool, seen } = setUp();
  expect([...(await pool.run("double", 21))]).toEqual([42]);
  expect(seen.kept.byteLength).toBe(0);
});

it("delivers every frame, though the job reuses its array", async () => {
  const frames = [];
  await setUp().pool.run("frames", 4, { onProgress: ({ frame }) => frames.push(frame[0]) });
  expect(frames).toEqual([0, 1, 2, 3]);
});

it("carries an InputError across with its places", async () => {
  const error = await setUp()
    .pool.run("refuse", 0)
    .catch((error) => error);
  expect(error).toBeInstanceOf(InputError);
  expect(error).toMatchObject({ message: "Not here.", places: [[1, 2]] });
});

it("keeps each lane on its worker, and large jobs on one", async () => {
  const { pool, workers } = setUp();
  await Promise.all(["a", "b", "b", "a"].map((lane) => pool.run("double", lane, { lane })));
  await Promise.all(["a", "b"].map((lane) => pool.run("double", "large", { lane, bytes: 1e9 })));
  expect(workers.map(({ runs }) => runs.map(({ input }) => input).join())).toEqual([
    "a,a",
    "b,b",
    "large,large",
  ]);
});

it("spreads a batch over no more workers than cores", async () => {
  const { pool, workers } = setUp(2);
  const doubled = await Promise.all([1, 2, 3, 4, 5].map((value) => pool.run("double", value)));
  expect(doubled.map(([value]) => value)).toEqual([2, 4, 6, 8, 10]);
  expect(workers).toHaveLength(2);
});

it("cancels a running job without losing its worker, and a waiting one without starting it", async () => {
  const { pool, workers, seen } = setUp();
  const abort = new AbortController();
  const cancelled = [0, 1].map(() =>
    pool.run("endless", 0, { lane: "a", signal: abort.signal }).catch(({ name }) => name),
  );
  abort.abort();
  expect(await Promise.all(cancelled)).toEqual(["AbortError", "AbortError"]);
  await pool.run("double", 1, { lane: "a" });
  expect(seen.closed).toBe(1);
  expect(workers.map(({ alive, runs }) => [alive, runs.length])).toEqual([[true, 2]]);
});

it("gives a crashed job one more attempt in a new worker", async () => {
  const { pool, workers } = setUp();
  expect(await pool.run("crash", 1)).toBe("survived");
  expect(workers.map(({ alive }) => alive)).toEqual([false, true]);
  await expect(pool.run("crash", 9)).rejects.toThrow("The solver crashed twice: Out of memory.");
  expect([...(await pool.run("double", 1))]).toEqual([2]);
});

it.each([false, true])("replaces a worker that has gone silent (cancelled: %s)", async (cancel) => {
  const { pool, workers } = setUp();
  await pool.run("double", 1, { lane: "a" });
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  workers[0].terminate();
  if (cancel) {
    const abort = new AbortController();
    pool.run("endless", 0, { lane: "a", signal: abort.signal }).catch(() => {});
    abort.abort();
  }
  const answer = pool.run("double", 4, { lane: "a" });
  vi.advanceTimersToNextTimer();
  expect([...(await answer)]).toEqual([8]);
  expect(workers[1].runs.map(({ job }) => job)).toEqual(["double"]);
});

it("pauses a job without a MessageChannel, which WebKit passes through the page's thread", async () => {
  vi.stubGlobal("MessageChannel", undefined);
  const { pool, workers } = setUp();
  const abort = new AbortController();
  const endless = pool.run("endless", 0, {
    lane: "a",
    signal: abort.signal,
    onProgress: () => abort.abort(),
  });
  await expect(endless).rejects.toMatchObject({ name: "AbortError" });
  await pool.run("double", 1, { lane: "a" });
  expect(workers).toHaveLength(1);
});

it.each([
  [undefined, /WebAssembly, which is switched off.*Lockdown Mode/],
  [{ Module: WebAssembly.Module, validate: () => false }, /SIMD.*Update to Safari/],
  [{ Module: null }, /wasm-unsafe-eval/],
])("names what is missing of WebAssembly, and the cure (%#)", async (webAssembly, message) => {
  vi.stubGlobal("WebAssembly", webAssembly);
  await expect(setUp().pool.run("crash", 9)).rejects.toThrow(message);
});

it("says so when workers are forbidden, or their script does not load", async () => {
  const forbidden = () => {
    throw new DOMException("The operation is insecure.", "SecurityError");
  };
  const unloaded = () => {
    const worker = {
      postMessage: () => setImmediate(() => worker.onerror(new Event("error"))),
      terminate() {},
    };
    return worker;
  };
  for (const spawn of [forbidden, unloaded])
    await expect(new WorkerPool(spawn, 2).run("double", 1)).rejects.toThrow(/Web Worker.*content blocker/);
});
