import { InputError } from "../solver/inputError.ts";
import type { Result } from "../run/result.ts";
import { compose, TITLE_BAND } from "./annotations/compose.ts";
import { Device } from "./gl/device.ts";
import { Painter } from "./gl/painter.ts";
import type { Slot } from "./gl/uniforms.ts";
import type { Picture } from "./picture.ts";
import { createView, type View } from "./view.ts";

type StageStatus = "ready" | "lost" | "unsupported";

/** What a pane should show, and the size of its canvas in device pixels. */
interface Frame {
  view: View;
  width: number;
  height: number;
}

interface Outlet {
  painter: Painter;
  frame: Frame;
  submitted?: Result;
}

/** A pane in a batch, and its place on the shared canvas. */
interface Placed {
  canvas: HTMLCanvasElement;
  outlet: Outlet;
  slot: Slot;
}

const FRAME_MARK = "anisolab:frame";
/** Panes are drawn side by side on the shared canvas, up to this width at a time. */
const BATCH_WIDTH = 4096;
/** The triangles of a mesh with more cells are written in slices of this many milliseconds. */
const LARGE_MESH = 10_000;
const SLICE_MS = 6;
/** If the browser has not restored a lost context by then, the stage makes a new one. */
const RESTORE_PATIENCE = 1500;

/** Draws every pane, on demand, with one hidden WebGL canvas, and copies each to its own 2D canvas. */
export class Stage {
  status: StageStatus = "ready";
  private device?: Device;
  private readonly outlets = new Map<HTMLCanvasElement, Outlet>();
  private readonly waiting = new Set<HTMLCanvasElement>();
  private readonly listeners = new Set<() => void>();
  /** Copies out the batch that is on the shared canvas, if there is one. */
  private present?: () => void;
  private preparing = false;

  subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  /** Draws soon; until then the canvas is `aria-busy`. A frame that is still waiting is replaced. */
  show(canvas: HTMLCanvasElement, frame: Frame): void {
    const device = this.start();
    if (!device) return;
    this.outlets.set(canvas, { ...(this.outlets.get(canvas) ?? { painter: new Painter(device) }), frame });
    this.waiting.add(canvas);
    canvas.ariaBusy = "true";
    queueMicrotask(() => this.submit());
  }

  release(canvas: HTMLCanvasElement): void {
    this.outlets.get(canvas)?.painter.dispose();
    this.outlets.delete(canvas);
    canvas.ariaBusy = null;
    this.waiting.delete(canvas);
  }

  /** The panes on the page, in reading order. */
  panes(): { canvas: HTMLCanvasElement; view: View }[] {
    return [...this.outlets]
      .map(([canvas, { frame }]) => ({ canvas, view: frame.view }))
      .sort((a, b) =>
        a.canvas.compareDocumentPosition(b.canvas) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
      );
  }

  /** What is alive on the GPU. */
  resources(): { buffers: number; textures: number } {
    const { geometries = 0, textures = 0 } = this.device?.renderer.info.memory ?? {};
    return { buffers: 2 * geometries, textures };
  }

  /**
   * Fills a canvas of any size with a picture, its title, axes and colour bar, at once. Type and lines are `ratio`
   * times their size on the screen; by default they keep the proportions of a pane.
   */
  render(
    picture: Picture,
    canvas: HTMLCanvasElement,
    ratio = Math.max(1, Math.sqrt(canvas.width * canvas.height) / 660),
  ): void {
    const device = this.start();
    const context = device?.sheetFor(canvas);
    if (!device || !context || device.gl.isContextLost())
      throw new InputError("Pictures need WebGL2, which is not available now.");
    this.present?.();
    const slot = {
      left: 0,
      width: canvas.width,
      height: canvas.height - (picture.bare ? 0 : Math.round(TITLE_BAND * ratio)),
      ratio,
    };
    if (!this.makeRoom(device, slot.width, slot.height)) {
      throw new InputError(
        `This device cannot draw ${canvas.width} × ${canvas.height} pixels. Choose a smaller size.`,
      );
    }
    const view = createView({ ...picture, sharesBar: false }, slot.width / ratio, slot.height / ratio);
    const painter = new Painter(device);
    painter.paint(view, slot);
    compose(context, view, device.canvas, slot);
    painter.dispose();
  }

  /** Makes the context if there is none yet. Calling it early spares the first picture the wait. */
  start(): Device | undefined {
    if (this.device || this.status === "unsupported") return this.device;
    const device = (this.device = Device.create());
    this.setStatus(device ? "ready" : "unsupported");
    device?.canvas.addEventListener("webglcontextlost", () => {
      this.present = undefined;
      for (const { painter } of this.outlets.values()) painter.dispose();
      this.setStatus("lost");
      setTimeout(
        () => this.device === device && device.gl.isContextLost() && this.recover(undefined),
        RESTORE_PATIENCE,
      );
    });
    device?.canvas.addEventListener(
      "webglcontextrestored",
      () => this.device === device && this.recover(device),
    );
    return device;
  }

  private recover(device: Device | undefined): void {
    this.device = device;
    this.setStatus("ready");
    for (const [canvas, { frame }] of [...this.outlets]) {
      this.release(canvas);
      this.show(canvas, frame);
    }
  }

  private setStatus(status: StageStatus): void {
    this.status = status;
    for (const listener of this.listeners) listener();
  }

  /** Resizing the shared canvas is slow, so it keeps a size that is large enough and not far too large. */
  private makeRoom({ canvas, gl, renderer }: Device, width: number, height: number): boolean {
    if (width > canvas.width || height > canvas.height || canvas.width * canvas.height > 5 * width * height) {
      renderer.setSize(64 * Math.ceil(width / 64), 64 * Math.ceil(height / 64), false);
    }
    return gl.drawingBufferWidth === canvas.width && gl.drawingBufferHeight === canvas.height;
  }

  private nextBatch(): Placed[] {
    const batch: Placed[] = [];
    let left = 0;
    for (const canvas of this.waiting) {
      const outlet = this.outlets.get(canvas);
      if (!outlet || (left > 0 && left + outlet.frame.width > BATCH_WIDTH)) continue;
      const { view, width, height } = outlet.frame;
      batch.push({ canvas, outlet, slot: { left, width, height, ratio: width / view.width } });
      this.waiting.delete(canvas);
      left += width;
    }
    return batch;
  }

  private submit(): void {
    const { device } = this;
    if (!device || this.present || this.preparing || !this.waiting.size || device.gl.isContextLost()) return;
    const batch = this.nextBatch();
    const isLarge = batch.some(({ outlet }) => outlet.frame.view.picture.result.mesh.cells > LARGE_MESH);
    if (isLarge) void this.drawInSlices(device, batch);
    else this.draw(device, batch);
  }

  /** Input is heard between the slices. A pane may go, or the context be lost, in any pause. */
  private async drawInSlices(device: Device, batch: Placed[]): Promise<void> {
    const isAlive = ({ canvas, outlet }: Placed) =>
      this.outlets.get(canvas)?.painter === outlet.painter && !device.gl.isContextLost();
    this.preparing = true;
    let resumed = -Infinity;
    try {
      for (const placed of batch) {
        const steps = placed.outlet.painter.prepare(placed.outlet.frame.view);
        do {
          if (performance.now() - resumed < SLICE_MS) continue;
          await new Promise((resume) => setTimeout(resume));
          resumed = performance.now();
        } while (isAlive(placed) && !steps.next().done);
      }
    } finally {
      this.preparing = false;
    }
    const alive = batch.filter(isAlive);
    if (alive.length > 0) this.draw(device, alive);
    else this.submit();
  }

  private draw(device: Device, batch: Placed[]): void {
    const start = performance.now();
    const width = Math.max(...batch.map(({ slot }) => slot.left + slot.width));
    this.makeRoom(device, width, Math.max(...batch.map(({ slot }) => slot.height)));
    let fresh = false;
    for (const { outlet, slot } of batch) {
      outlet.painter.paint(outlet.frame.view, slot);
      fresh ||= outlet.submitted !== outlet.frame.view.picture.result;
      outlet.submitted = outlet.frame.view.picture.result;
    }
    if (fresh) {
      performance.clearMarks(FRAME_MARK);
      performance.mark(FRAME_MARK, {
        detail: { ...this.resources(), milliseconds: performance.now() - start },
      });
    }
    const present = (this.present = () => {
      this.present = undefined;
      for (const { canvas, outlet, slot } of batch) {
        if (canvas.width !== slot.width) canvas.width = slot.width;
        if (canvas.height !== slot.height) canvas.height = slot.height;
        const context = device.sheetFor(canvas);
        if (context && !device.gl.isContextLost()) compose(context, outlet.frame.view, device.canvas, slot);
        if (!this.waiting.has(canvas)) canvas.ariaBusy = null;
      }
      queueMicrotask(() => this.submit());
    });
    if (device.software) whenFinished(device.gl, () => this.present === present && present());
    else present();
  }
}

/** Copying from a software rasteriser blocks until it is done, so wait for that with the main thread free. */
function whenFinished(gl: WebGL2RenderingContext, then: () => void): void {
  const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
  gl.flush();
  (function poll() {
    if (fence && gl.clientWaitSync(fence, 0, 0) === gl.TIMEOUT_EXPIRED) return void setTimeout(poll, 2);
    gl.deleteSync(fence);
    then();
  })();
}
