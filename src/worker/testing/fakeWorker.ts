import { serve } from "../serve.ts";

/** Workers in this thread that serve the jobs, with real structured cloning and transfer. */
export function fakeWorkers(jobs) {
  const workers = [];
  function spawn() {
    const later = (target, data, options) => {
      const message = structuredClone(data, options);
      setImmediate(() => worker.alive && target.onmessage?.({ data: message }));
    };
    const port = { onmessage: null, postMessage: (reply, options) => later(worker, reply, options) };
    const worker = {
      alive: true,
      runs: [],
      onmessage: null,
      onerror: null,
      postMessage(request) {
        if (request.type === "run") worker.runs.push(request);
        later(port, request);
      },
      terminate: () => (worker.alive = false),
    };
    serve(jobs, port);
    workers.push(worker);
    return worker;
  }
  return { workers, spawn };
}
