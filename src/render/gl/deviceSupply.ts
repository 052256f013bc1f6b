import { Device } from "./device.ts";

/** Why nothing can be drawn. */
export type Trouble = "restoring" | "blocked" | "unsupported" | "shader";

/** Milliseconds until the next try, which double up to the longest. Chromium blocks WebGL for two minutes. */
const RETRY = { first: 250, longest: 4000 };
/** A GPU that is starting again may refuse so many tries. */
const PATIENT_TRIES = 3;

interface Listeners {
  /** The device is gone, with all that was on it. */
  onLoss(): void;
  /** `trouble` has changed, or it is time for another try. */
  onChange(): void;
}

/**
 * Keeps one working device, or knows why there is none. A lost context is replaced and never restored: after a
 * reset of the GPU, Chromium copies nothing from a restored canvas.
 */
export class DeviceSupply {
  device?: Device;
  trouble?: Trouble;
  private hasWorked = false;
  private failures = 0;
  private retry?: ReturnType<typeof setTimeout>;

  constructor(private readonly listeners: Listeners) {}

  /** Makes a device if there is none, unless the last try was only just now. */
  get(): Device | undefined {
    if (this.device?.gl.isContextLost()) this.lose();
    if (!this.device && this.retry === undefined) this.create();
    return this.device;
  }

  /** Gives the context back to the browser. */
  drop(): void {
    const { device } = this;
    this.device = undefined;
    device?.dispose();
  }

  private lose(): void {
    this.drop();
    this.listeners.onLoss();
  }

  private create(): void {
    const canvas = Object.assign(document.createElement("canvas"), { width: 1, height: 1 });
    let refusal = "";
    canvas.addEventListener("webglcontextcreationerror", (event) => {
      if (event instanceof WebGLContextEvent) refusal += event.statusMessage;
    });
    canvas.addEventListener("webglcontextlost", (event) => {
      // three.js would ask for the context to be restored.
      event.stopImmediatePropagation();
      if (this.device?.canvas === canvas) this.lose();
    });
    const gl = canvas.getContext("webgl2", { antialias: false, preserveDrawingBuffer: true });
    if (!gl || gl.isContextLost()) return this.fail(/blocked/i.test(refusal) && !/blocklist/i.test(refusal));
    try {
      this.device = new Device(canvas, gl, () => this.report("shader"));
    } catch (error) {
      if (gl.isContextLost()) return this.fail(false);
      throw error;
    }
    this.hasWorked = true;
    this.failures = 0;
    this.report(undefined);
  }

  private fail(isBlocked: boolean): void {
    const pause = Math.min(RETRY.longest, RETRY.first * 2 ** this.failures++);
    this.retry = setTimeout(() => {
      this.retry = undefined;
      this.listeners.onChange();
    }, pause);
    if (isBlocked || this.failures > PATIENT_TRIES)
      this.report(isBlocked || this.hasWorked ? "blocked" : "unsupported");
    else this.report(this.hasWorked ? "restoring" : "unsupported");
  }

  private report(trouble: Trouble | undefined): void {
    if (trouble === this.trouble) return;
    this.trouble = trouble;
    this.listeners.onChange();
  }
}
