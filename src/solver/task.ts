/** Where a long computation stands. `fraction` runs from 0 to 1 within the stage. */
export interface Progress {
  stage: string;
  fraction: number;
}

/** A computation that can be paused, and so cancelled, wherever it yields. */
export type Task<Value, Report = Progress> = Generator<Report, Value, void>;

export function finish<Value>(task: Task<Value, unknown>): Value {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
  }
}

/** The same task with other reports. */
export function* mapReports<Value, Report, Mapped>(
  task: Task<Value, Report>,
  map: (report: Report) => Mapped,
): Task<Value, Mapped> {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
    yield map(step.value);
  }
}

/** Milliseconds per stage. */
export type Timings = Record<string, number>;

export function timed<Value>(timings: Timings, stage: string, work: () => Value): Value {
  const start = performance.now();
  const value = work();
  timings[stage] = (timings[stage] ?? 0) + performance.now() - start;
  return value;
}

/** Like `timed`, without counting the pauses. */
export function* timedTask<Value, Report>(
  timings: Timings,
  stage: string,
  task: Task<Value, Report>,
): Task<Value, Report> {
  for (;;) {
    const step = timed(timings, stage, () => task.next());
    if (step.done) return step.value;
    yield step.value;
  }
}
