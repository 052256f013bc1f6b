/** The messages between the page and a worker. A worker runs one job at a time. */
import type { Point } from "../solver/point.ts";
import type { Progress, Task } from "../solver/task.ts";

export type JobMap = Record<string, (input: never) => Task<unknown, Progress>>;

export type InputOf<Job> = Job extends (input: infer Input) => unknown ? Input : never;
export type OutputOf<Job> = Job extends (input: never) => Task<infer Output, unknown> ? Output : never;
export type ReportOf<Job> = Job extends (input: never) => Task<unknown, infer Report> ? Report : never;

export type Request = { type: "run"; job: string; input: unknown } | { type: "cancel" };

/** Any number of "progress" replies, then one of the others. */
export type Reply =
  | { type: "progress"; report: Progress }
  | { type: "done"; output: unknown }
  | { type: "cancelled" }
  | { type: "refused"; message: string; places: readonly Point[] }
  | { type: "unsupported"; message: string }
  | { type: "failed"; message: string };

/** The buffers under all typed arrays of plain data, each once. */
export function buffersOf(data: unknown, found = new Set<ArrayBuffer>()): Set<ArrayBuffer> {
  if (ArrayBuffer.isView(data)) {
    if (data.buffer instanceof ArrayBuffer) found.add(data.buffer);
  } else if (typeof data === "object" && data !== null) {
    for (const member of Object.values(data)) buffersOf(member, found);
  }
  return found;
}

/** A plain function as a job. */
export const inOneStep = <Input, Output>(work: (input: Input) => Output) =>
  function* (input: Input): Task<Output, Progress> {
    yield { stage: "Starting", fraction: 0 };
    return work(input);
  };
