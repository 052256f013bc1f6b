import fc from "fast-check";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { withDefaults } from "../scenes/resolve.ts";
import { InputError } from "../solver/inputError.ts";
import { createJobs } from "./jobs.ts";
import { LiveSolve, SolveResources } from "./liveSolve.ts";
import { fakeWorkers } from "./testing/fakeWorker.ts";
import { WorkerPool } from "./workerPool.ts";

const caseOf = (given) => ({ settings: withDefaults(given) });
const turn = () => new Promise((resolve) => setImmediate(resolve));
const rest = () => vi.runAllTimersAsync();

function watch(pool) {
  const states = [];
  const live = new LiveSolve("pane", new SolveResources(pool), (state) => states.push(state));
  async function settled() {
    while (live.state.busy) await turn();
    return live.state;
  }
  return { live, states, settled };
}

/** A pool whose jobs end when the test says so. */
function manualPool() {
  vi.useFakeTimers({ toFake: ["setTimeout"] });
  onTestFinished(() => vi.useRealTimers());
  const open = [];
  function run(job, { settings }, { signal, onProgress }) {
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const result = { settings, timings: { total: settings.H < 1 / 16 ? 200 : 1 } };
      const entry = {
        job,
        settings,
        finish() {
          open.splice(open.indexOf(entry), 1);
          if (settings.x0 > 0.5) return reject(new InputError("Outside."));
          onProgress?.({ solved: result });
          resolve(job === "solvePictureFirst" ? { pressureL2: settings.x0 } : result);
        },
      };
      open.push(entry);
      signal?.addEventListener("abort", () => {
        if (open.includes(entry)) open.splice(open.indexOf(entry), 1);
        reject(signal.reason);
      });
    });
  }
  return { open, run };
}

describe("with the real solver", () => {
  function setUp() {
    const { workers, spawn } = fakeWorkers(createJobs());
    const solved = () => workers.flatMap(({ runs }) => runs.map(({ input }) => input.settings.x0));
    return { ...watch(new WorkerPool(spawn, 2)), solved };
  }

  it("skips the middle of a burst, shows the picture before its errors, and remembers results", async () => {
    const { live, states, settled, solved } = setUp();
    for (const x0 of [0.01, 0.02, 0.03, 0.04]) live.request(caseOf({ H: 1 / 4, x0 }));
    const { result, complete } = await settled();
    expect(solved()).toEqual([0.01, 0.04]);
    expect(complete).toBe(result);
    expect(result.errors.pressureL2).toBeGreaterThan(0);
    expect(states.find((state) => state.result).complete).toBeUndefined();

    live.request(caseOf({ H: 1 / 4, x0: 0.04, thin: 0.1 }));
    live.request(caseOf({ H: 1 / 4, x0: 0.01 }));
    expect(live.state.result.settings.x0).toBe(0.01);
    expect(solved()).toHaveLength(2);
  });

  it("has no result for refused input, only a backdrop for its places", async () => {
    const { live, settled } = setUp();
    live.request(caseOf({ radius: 0.02, x0: 0.06, y0: 0.06 }));
    expect(await settled()).toMatchObject({
      result: undefined,
      stop: { kind: "refused", places: [[0.06, 0.06]] },
    });
    await expect.poll(() => live.state.backdrop?.settings.scene, { timeout: 60_000 }).toBe("circle");
    live.request(caseOf({ H: 1 / 2 }));
    expect(await settled()).toMatchObject({ stop: undefined, backdrop: undefined });
  });

  it("starts nothing while held or past the limit", async () => {
    const { live, settled, solved } = setUp();
    live.request(caseOf({ H: 1 / 512 }), "Sure?");
    expect(live.state.stop.kind).toBe("refused");
    live.request(caseOf({ H: 1 / 2 }), "Sure?");
    expect(live.state.stop).toEqual({ kind: "held", message: "Sure?" });
    expect(solved()).toEqual([]);
    live.request(caseOf({ H: 1 / 2 }));
    expect((await settled()).result.settings.H).toBe(1 / 2);
  });
});

it("follows a drag that is faster than the solve with the true mesh and a coarse solution", async () => {
  const pool = manualPool();
  const { live } = watch(pool);
  for (const x0 of [0.01, 0.02]) live.request(caseOf({ H: 1 / 32, x0 }));
  for (const entry of pool.open.filter(({ job }) => job !== "solvePictureFirst")) entry.finish();
  await turn();
  expect(live.state.trueMesh.settings).toMatchObject({ H: 1 / 32, x0: 0.02 });
  expect(live.state.result.settings).toMatchObject({ H: 1 / 8, x0: 0.02 });
  expect(pool.open).toHaveLength(0);
  await rest();
  expect(pool.open).toHaveLength(1);
  pool.open[0].finish();
  await turn();
  expect(live.state).toMatchObject({ busy: false, trueMesh: undefined, result: { settings: { H: 1 / 32 } } });
});

it("ends on the newest request and never steps back, in whatever order jobs end", async () => {
  const request = fc.record({ H: fc.constantFrom(1 / 8, 1 / 32, 1 / 64), outside: fc.boolean() });
  const actions = fc.array(fc.oneof(request, fc.nat(5), fc.constantFrom("cancel", "rest")), {
    maxLength: 20,
  });
  const property = fc.asyncProperty(actions, request, async (before, last) => {
    const pool = manualPool();
    const { live, states } = watch(pool);
    let y0 = 0;
    for (const action of [...before, last]) {
      if (action === "cancel") live.cancel();
      else if (action === "rest") await rest();
      else if (typeof action === "number") pool.open[action % pool.open.length]?.finish();
      else live.request(caseOf({ H: action.H, x0: action.outside ? 0.9 : 0, y0: (y0 += 0.001) }));
      await turn();
      expect(pool.open.filter(({ job }) => job === "solvePictureFirst").length).toBeLessThan(2);
    }
    for (await rest(); pool.open.length > 0; await turn().then(rest)) pool.open[0].finish();

    const shown = states.flatMap(({ result }) => result?.settings.y0 ?? []);
    expect(shown).toEqual(shown.toSorted((a, b) => a - b));
    const { busy, stop, result, trueMesh } = live.state;
    expect([busy, trueMesh]).toEqual([false, undefined]);
    expect([stop?.kind, result?.settings.y0, result?.settings.H]).toEqual(
      last.outside ? ["refused", undefined, undefined] : [undefined, y0, last.H],
    );
  });
  await fc.assert(property, { seed: 7, numRuns: 300 });
});
