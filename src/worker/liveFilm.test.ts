import { expect, it, vi } from "vitest";
import { solveCase } from "../run/solveCase.ts";
import { resolveSettings } from "../scenes/resolve.ts";
import { finish } from "../solver/task.ts";
import { createJobs } from "./jobs.ts";
import { LiveSolve, SolveResources } from "./liveSolve.ts";
import { fakeWorkers } from "./testing/fakeWorker.ts";
import { WorkerPool } from "./workerPool.ts";

const CHANNEL = { scene: "channel", steady: false, H: 1 / 2, radius: 0.45, reynolds: 20, dt: 0.05 };
const caseOf = (given, film = {}) => ({ settings: resolveSettings({ ...CHANNEL, ...given }), film });

function start(wanted) {
  const { workers, spawn } = fakeWorkers(createJobs());
  const solve = new LiveSolve("film", new SolveResources(new WorkerPool(spawn, 2)), () => {});
  const newest = () => solve.state.film.recording.frames.at(-1);
  const waitFor = (check) => vi.waitFor(check, { timeout: 20_000, interval: 5 });
  async function runTo(time) {
    solve.runTo(time);
    await waitFor(() => expect(newest()?.step.t).toBe(time));
  }
  solve.request(wanted);
  return { solve, workers, newest, runTo, waitFor };
}

it("gives the steps of the command, even if its worker is lost on the way", async () => {
  const wanted = caseOf({ end: 0.22 });
  const { solve, workers, newest, runTo, waitFor } = start(wanted);
  await runTo(0.1);
  await new Promise((resolve) => setTimeout(resolve, 30));
  workers[0].onerror({ message: "Out of memory", preventDefault() {} });
  solve.runTo(Infinity);
  await waitFor(() => expect(solve.state.busy).toBe(false));
  expect(workers).toHaveLength(2);
  expect(solve.state.film.recording.steps.map(({ t }) => t)).toEqual([0, 0.05, 0.1, 0.15, 0.2, 0.22]);
  expect(newest().step.forces.drag).toBeCloseTo(finish(solveCase(wanted.settings)).forces.drag, 3);
}, 30_000);

it("computes a flow without an end only as far as it is watched, and takes new settings on the way", async () => {
  const endless = { endless: true };
  const { solve, workers, newest, runTo } = start(caseOf({ end: 0.05 }, endless));
  await runTo(0.15);
  const orders = workers[0].runs.length;
  await new Promise((resolve) => setTimeout(resolve, 50));
  expect(workers[0].runs).toHaveLength(orders);
  expect(solve.state.busy).toBe(false);
  const { frames } = solve.state.film.recording;
  expect(new Set(frames.map(({ result }) => result.solution.space)).size).toBe(1);

  solve.request(caseOf({ reynolds: 40, x0: 0.1 }, endless));
  await runTo(0.2);
  expect(solve.state.film).toMatchObject({ changedAt: 0.15, recording: { steps: { length: 5 } } });
  expect(newest().result.settings).toMatchObject({ reynolds: 40, x0: 0.05 });
}, 30_000);

it("keeps its frames when it cannot go on, and goes on once it can", async () => {
  const endless = { endless: true };
  const { solve, runTo, waitFor } = start(caseOf({}, endless));
  await runTo(0.1);
  solve.request(caseOf({ radius: 1.5 }, endless));
  solve.runTo(0.15);
  await waitFor(() => expect(solve.state.film.status).toBe("stopped"));
  expect(solve.state.film.notices[0].message).toMatch(/^Stopped at t = 0.1: ./);
  expect(solve.state.film.recording.frames).toHaveLength(3);
  solve.request(caseOf({}, endless));
  await runTo(0.15);
  expect(solve.state.film).toMatchObject({ status: "running", notices: [] });
}, 30_000);
