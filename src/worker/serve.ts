/** The worker's side: runs a job in slices, so that a request to cancel gets through. */
import { InputError } from "../solver/inputError.ts";
import type { Progress, Task } from "../solver/task.ts";
import { buffersOf, type JobMap, type Reply, type Request } from "./protocol.ts";
import { missingWebAssembly } from "./requirements.ts";

const SLICE_MS = 8;
const PROGRESS_EVERY_MS = 100;

interface Port {
  postMessage(reply: Reply, options: { transfer: ArrayBuffer[] }): void;
  onmessage: ((event: MessageEvent<Request>) => void) | null;
}

/**
 * Waiting for a timer lets messages in. Browsers hold a timer to 4 ms, so it is set before the slice and is due by
 * its end. A MessageChannel would not do: WebKit passes it through the page's thread, which may be busy.
 */
const timer = () => new Promise((resolve) => setTimeout(resolve, 1));

/** A report with more than its stage and fraction, such as a frame, is never dropped. */
const carriesData = (report: Progress) =>
  Object.values(report).some((value) => typeof value === "object" && value !== null);

function replyTo(error: unknown): Reply {
  if (error instanceof InputError) return { type: "refused", message: error.message, places: error.places };
  const missing = missingWebAssembly();
  if (missing) return { type: "unsupported", message: missing };
  return { type: "failed", message: error instanceof Error ? error.message : String(error) };
}

export function serve(jobs: JobMap, port: Port): void {
  let cancelled = false;
  // A task may go on using the arrays of its report, so those are copied.
  const send = (reply: Reply) =>
    port.postMessage(reply, { transfer: reply.type === "done" ? [...buffersOf(reply)] : [] });

  async function drive(task: Task<unknown>): Promise<Reply> {
    let lastPause = performance.now();
    let lastReport = lastPause;
    let pause = timer();
    for (;;) {
      const step = task.next();
      if (step.done) return { type: "done", output: step.value };
      const now = performance.now();
      if (carriesData(step.value) || now - lastReport > PROGRESS_EVERY_MS) {
        send({ type: "progress", report: step.value });
        lastReport = now;
      }
      if (now - lastPause < SLICE_MS) continue;
      await pause;
      pause = timer();
      lastPause = performance.now();
      if (cancelled) {
        task.return(undefined);
        return { type: "cancelled" };
      }
    }
  }

  port.onmessage = async ({ data }) => {
    cancelled = data.type === "cancel";
    if (data.type !== "run") return;
    try {
      send(await drive(jobs[data.job](data.input as never)));
    } catch (error) {
      send(replyTo(error));
    }
  };
}
