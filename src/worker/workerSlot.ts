/** One worker as the page sees it: started on demand, and replaced when it crashes or will not stop. */
import { InputError } from "../solver/inputError.ts";
import type { Progress } from "../solver/task.ts";
import type { Reply, Request } from "./protocol.ts";
import { WORKER_BLOCKED } from "./requirements.ts";

export interface WorkerLike {
  postMessage(request: Request): void;
  terminate(): void;
  onmessage: ((event: MessageEvent<Reply>) => void) | null;
  onerror: ((event: ErrorEvent) => void) | null;
}

export interface Order {
  job: string;
  input: unknown;
  lane?: string;
  /** A worker that is silent for this many milliseconds has died without a word. */
  patience: number;
  onProgress?(report: Progress): void;
  resolve(output: unknown): void;
  reject(error: unknown): void;
}

/** How long a cancelled job may take to reach its next yield before its worker is killed. */
const GRACE_MS = 2000;
/** The second attempt waits longer, in case the machine is only slow. */
const SECOND_PATIENCE = 12;

const crashed = (cause: string) => `The solver crashed twice: ${cause.replace(/\.$/, "")}.`;

export class WorkerSlot {
  order?: Order;
  /** The lane whose analysis the worker is likely to hold. */
  lane?: string;
  lastUsed = 0;
  private worker?: WorkerLike;
  private timer?: ReturnType<typeof setTimeout>;
  private cancelled = false;
  private retried = false;

  constructor(
    private readonly spawn: () => WorkerLike,
    private readonly onIdle: () => void,
  ) {}

  start(order: Order): void {
    this.order = order;
    this.lane = order.lane;
    this.lastUsed = performance.now();
    this.cancelled = this.retried = false;
    this.post(order);
  }

  cancel(): void {
    this.cancelled = true;
    this.worker?.postMessage({ type: "cancel" });
    this.expectReply(GRACE_MS);
  }

  private post(order: Order): void {
    try {
      this.worker ??= this.connect();
      this.worker.postMessage({ type: "run", job: order.job, input: order.input });
      this.expectReply(this.patienceFor(order));
    } catch (error) {
      order.reject(error);
      queueMicrotask(() => this.release());
    }
  }

  private connect(): WorkerLike {
    let worker: WorkerLike;
    try {
      worker = this.spawn();
    } catch (cause) {
      throw new Error(WORKER_BLOCKED, { cause });
    }
    worker.onmessage = ({ data }) => this.receive(data);
    worker.onerror = (event) => {
      event.preventDefault();
      // A script that could not be loaded leaves no message, unless another script asked for it.
      const hasRun = event.message && !/importScripts|NetworkError|Load failed/.test(event.message);
      this.recover(hasRun ? crashed(event.message) : WORKER_BLOCKED);
    };
    return worker;
  }

  private patienceFor(order: Order): number {
    return order.patience * (this.retried ? SECOND_PATIENCE : 1);
  }

  private expectReply(milliseconds: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.recover(crashed("its worker stopped answering")), milliseconds);
  }

  private receive(reply: Reply): void {
    const { order } = this;
    if (!order) return;
    if (reply.type === "failed") return this.recover(crashed(reply.message));
    if (reply.type === "progress") {
      if (this.cancelled) return;
      this.expectReply(this.patienceFor(order));
      return order.onProgress?.(reply.report);
    }
    if (reply.type === "done") order.resolve(reply.output);
    if (reply.type === "unsupported") order.reject(new Error(reply.message));
    if (reply.type === "refused") order.reject(new InputError(reply.message, reply.places));
    this.release();
  }

  /** Throws the worker away, and gives its job one more attempt in a new one. If that was the last, it fails with the message. */
  private recover(message: string): void {
    if (this.worker) {
      this.worker.onmessage = this.worker.onerror = null;
      this.worker.terminate();
      this.worker = undefined;
    }
    if (this.order && !this.cancelled && !this.retried) {
      this.retried = true;
      return this.post(this.order);
    }
    this.order?.reject(new Error(message));
    this.release();
  }

  private release(): void {
    clearTimeout(this.timer);
    this.order = undefined;
    this.onIdle();
  }
}
