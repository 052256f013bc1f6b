import type { FILE_JOBS } from "./fileJobs.ts";
import FileWorker from "./fileWorker.ts?worker";
import { WorkerPool } from "./workerPool.ts";

export const filePool = new WorkerPool<typeof FILE_JOBS>(() => new FileWorker(), 1);
