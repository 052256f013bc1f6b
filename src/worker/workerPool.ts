/** Hands jobs to workers. It knows nothing of what the jobs compute. */
import type { InputOf, JobMap, OutputOf, ReportOf } from "./protocol.ts";
import { type Order, type WorkerLike, WorkerSlot } from "./workerSlot.ts";

interface RunOptions<Report> {
  /**
   * Jobs of one lane run one after another, on the same worker where possible, and so find its
   * analysis again. Jobs without a lane spread over the cores.
   */
  lane?: string;
  /** The predicted memory. Large jobs all share one worker, so that only one holds so much. */
  bytes?: number;
  /** Aborting rejects the promise at once, with the signal's reason. */
  signal?: AbortSignal;
  /** After a crash the job starts again, and so do its reports. */
  onProgress?(report: Report): void;
}

const LARGE_BYTES = 4e8;
/** Enough for four panes, however few the cores. */
const FEWEST_WORKERS = 4;
const MOST_WORKERS = 8;
const PATIENCE_MS = 5000;
const PATIENCE_MS_PER_BYTE = 5e-5;

export class WorkerPool<Jobs extends JobMap> {
  private readonly slots: WorkerSlot[];
  private waiting: Order[] = [];

  constructor(
    spawn: () => WorkerLike,
    private readonly cores: number,
  ) {
    const length = Math.min(MOST_WORKERS, Math.max(FEWEST_WORKERS, cores));
    this.slots = Array.from({ length }, () => new WorkerSlot(spawn, () => this.dispatch()));
  }

  /** Rejects with an InputError for input that cannot be solved, and with an Error after two crashes. */
  run<Name extends keyof Jobs & string>(
    job: Name,
    input: InputOf<Jobs[Name]>,
    { lane, bytes = 0, signal, onProgress }: RunOptions<ReportOf<Jobs[Name]>> = {},
  ): Promise<OutputOf<Jobs[Name]>> {
    if (signal?.aborted) return Promise.reject(signal.reason);
    const { promise, order } = createOrder({
      job,
      input,
      lane: bytes > LARGE_BYTES ? "large" : lane,
      patience: PATIENCE_MS + PATIENCE_MS_PER_BYTE * bytes,
      onProgress: onProgress as Order["onProgress"],
    });
    const abort = () => {
      order.reject(signal?.reason);
      this.waiting = this.waiting.filter((other) => other !== order);
      this.slots.find((slot) => slot.order === order)?.cancel();
    };
    signal?.addEventListener("abort", abort);
    this.waiting.push(order);
    this.dispatch();
    return promise.finally(() => signal?.removeEventListener("abort", abort)) as Promise<
      OutputOf<Jobs[Name]>
    >;
  }

  private dispatch(): void {
    this.waiting = this.waiting.filter((order) => {
      const slot = this.slotFor(order);
      slot?.start(order);
      return !slot;
    });
  }

  private slotFor({ lane }: Order): WorkerSlot | undefined {
    const idle = this.slots.filter((slot) => !slot.order);
    if (lane === undefined) {
      const running = this.slots.filter((slot) => slot.order && slot.lane === undefined);
      if (running.length >= Math.min(this.cores, this.slots.length - 1)) return undefined;
      return idle.find((slot) => slot.lane === undefined) ?? leastRecent(idle);
    }
    const own = this.slots.find((slot) => slot.lane === lane);
    if (own) return own.order ? undefined : own;
    return leastRecent(idle);
  }
}

const leastRecent = (slots: WorkerSlot[]) => slots.toSorted((a, b) => a.lastUsed - b.lastUsed).at(0);

function createOrder(details: Omit<Order, "resolve" | "reject">) {
  const order: Order = { ...details, resolve() {}, reject() {} };
  const promise = new Promise((resolve, reject) => Object.assign(order, { resolve, reject }));
  return { promise, order };
}
