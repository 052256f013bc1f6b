import type { Jobs } from "./jobs.ts";
import SolverWorker from "./worker.ts?worker";
import { WorkerPool } from "./workerPool.ts";

/** The workers that all views share. */
export const pool = new WorkerPool<Jobs>(() => new SolverWorker(), navigator.hardwareConcurrency || 2);
