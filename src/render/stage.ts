import type { Field } from "../fields/field.ts";
import { InputError } from "../solver/inputError.ts";
import type { Result } from "../run/result.ts";
import { compose } from "./annotations/compose.ts";
import type { Device } from "./gl/device.ts";
import { DeviceSupply, type Trouble } from "./gl/deviceSupply.ts";
import { Painter } from "./gl/painter.ts";
import { likelyPasses } from "./gl/passes.ts";
import type { Slot } from "./gl/uniforms.ts";
import { Motion } from "./motion.ts";
import type { Picture } from "./picture.ts";
import { drawStill } from "./still.ts";
import type { View } from "./view.ts";

/** What a pane should show, and the size of its canvas in device pixels. */
interface Frame {
  view: View;
  width: number;
  height: number;
}

interface Outlet {
  frame: Frame;
  painter?: Painter;
  submitted?: Result;
  /** Whether the picture on show was drawn coarsely. */
  isDraft?: boolean;
}

/** A pane in a batch, and its place on the shared canvas. */
interface Placed {
  canvas: HTMLCanvasElement;
  outlet: Outlet;
  frame: Frame;
  painter: Painter;
  slot: Slot;
}

export const NO_WEBGL = "Pictures need WebGL2, which is not available now.";

const FRAME_MARK = "anisolab:frame";
/** Panes are drawn side by side on the shared canvas, up to this width at a time. */
const BATCH_WIDTH = 4096;
/** The triangles of a mesh with more cells are written in slices of this many milliseconds. */
const LARGE_MESH = 10_000;
const SLICE_MS = 6;
/** Without a GPU, a moving picture gets this many device pixels per pixel of its view. */
const DRAFT_RATIO = 0.5;
/** Frames of one page that take contexts from each other would never stop, if each drew again after every loss. */
const LOSS_PAUSE_MS = 10_000;

/** Draws every pane, on demand, with one hidden WebGL canvas, and copies each to its own 2D canvas. */
export class Stage {
  readonly motion = new Motion(() => this.redraw(({ isDraft }) => isDraft));
  private readonly supply = new DeviceSupply({
    onLoss: () => this.recover(),
    onChange: () => this.announce(),
  });
  private readonly outlets = new Map<HTMLCanvasElement, Outlet>();
  private readonly waiting = new Set<HTMLCanvasElement>();
  private readonly listeners = new Set<() => void>();
  /** Copies out the batch that is on the shared canvas, if there is one. */
  private present?: () => void;
  private preparing = false;
  private lostAt = -Infinity;

  get trouble(): Trouble | undefined {
    return this.supply.trouble;
  }

  get isDrawing(): boolean {
    return this.present !== undefined || this.preparing;
  }

  subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  /** Draws soon, in place of any frame that still waits. Until then the canvas is `aria-busy`, later `data-drawn`. */
  show(canvas: HTMLCanvasElement, frame: Frame): void {
    const outlet = this.outlets.get(canvas) ?? { frame };
    if (outlet.frame.view.picture.camera.zoom !== frame.view.picture.camera.zoom) this.motion.move();
    this.outlets.set(canvas, Object.assign(outlet, { frame }));
    this.redraw((other) => other === outlet);
  }

  private redraw(isWanted: (outlet: Outlet, canvas: HTMLCanvasElement) => unknown): void {
    for (const [canvas, outlet] of this.outlets) {
      if (!isWanted(outlet, canvas)) continue;
      this.waiting.add(canvas);
      canvas.ariaBusy = "true";
    }
    queueMicrotask(() => this.submit());
  }

  release(canvas: HTMLCanvasElement): void {
    this.outlets.get(canvas)?.painter?.dispose();
    this.outlets.delete(canvas);
    canvas.ariaBusy = null;
    delete canvas.dataset.drawn;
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
    const { geometries = 0, textures = 0 } = this.supply.device?.renderer.info.memory ?? {};
    return { buffers: 2 * geometries, textures };
  }

  /** Draws on a canvas of any size, at once (see `drawStill`). By default type keeps the proportions of a pane. */
  render(
    picture: Picture,
    canvas: HTMLCanvasElement,
    ratio = Math.max(1, Math.sqrt(canvas.width * canvas.height) / 660),
  ): View {
    const device = this.start();
    const context = device?.sheetFor(canvas);
    if (!device || !context || this.trouble) throw new InputError(NO_WEBGL);
    this.present?.();
    return drawStill(device, picture, context, ratio);
  }

  /** Makes the context if there is none yet. Calling it early spares the first picture the wait. */
  start(): Device | undefined {
    return this.supply.get();
  }

  /** Gets ready for a pane that has no result yet. */
  expect(field: Field, surface: boolean): void {
    this.start()?.expect(likelyPasses(field, surface));
  }

  /** Holds no context until there is something to draw again. */
  stop(): void {
    this.supply.drop();
    this.forgetDevice();
  }

  private forgetDevice(): void {
    this.present = undefined;
    for (const outlet of this.outlets.values()) outlet.painter = undefined;
  }

  /** A reset of the GPU may have emptied the 2D canvases too, and not every browser says so. */
  private recover(): void {
    const isRepeat = performance.now() - this.lostAt < LOSS_PAUSE_MS;
    this.lostAt = performance.now();
    this.forgetDevice();
    this.redraw((_, canvas) => !isRepeat || canvas.ariaBusy);
  }

  private announce(): void {
    for (const listener of this.listeners) listener();
    queueMicrotask(() => this.submit());
  }

  private nextBatch(device: Device): Placed[] {
    const isDraft = device.software && this.motion.isUnderWay;
    const batch: Placed[] = [];
    let left = 0;
    for (const canvas of this.waiting) {
      const outlet = this.outlets.get(canvas);
      if (!outlet) continue;
      const { frame } = outlet;
      const fitting = Math.min(1, device.largestSide / Math.max(frame.width, frame.height));
      const fineness = Math.min(fitting, isDraft ? (DRAFT_RATIO * frame.view.width) / frame.width : 1);
      const [width, height] = [frame.width, frame.height].map((side) => Math.ceil(fineness * side - 1e-6));
      if (left > 0 && left + width > Math.min(BATCH_WIDTH, device.largestSide)) continue;
      const painter = (outlet.painter ??= new Painter(device));
      batch.push({
        canvas,
        outlet,
        frame,
        painter,
        slot: { left, width, height, ratio: width / frame.view.width },
      });
      outlet.isDraft = isDraft;
      this.waiting.delete(canvas);
      left += width;
    }
    return batch;
  }

  private submit(): void {
    if (this.present || this.preparing || !this.waiting.size) return;
    const device = this.start();
    if (!device) {
      if (this.trouble !== "restoring") for (const canvas of this.waiting) canvas.ariaBusy = null;
      return;
    }
    const batch = this.nextBatch(device);
    const isLarge = batch.some(({ frame }) => frame.view.picture.result.mesh.cells > LARGE_MESH);
    if (isLarge) void this.drawInSlices(device, batch);
    else this.draw(device, batch);
  }

  /** A pane may go, or the context be lost, whenever the stage waits. */
  private isAlive = ({ canvas, painter }: Placed) => this.outlets.get(canvas)?.painter === painter;

  /** Input is heard between the slices. */
  private async drawInSlices(device: Device, batch: Placed[]): Promise<void> {
    this.preparing = true;
    let resumed = -Infinity;
    try {
      for (const placed of batch) {
        const steps = placed.painter.prepare(placed.frame.view);
        do {
          if (performance.now() - resumed < SLICE_MS) continue;
          await new Promise((resume) => setTimeout(resume));
          resumed = performance.now();
        } while (this.isAlive(placed) && !steps.next().done);
      }
    } finally {
      this.preparing = false;
    }
    const alive = batch.filter(this.isAlive);
    if (alive.length > 0) this.draw(device, alive);
    else this.submit();
  }

  private draw(device: Device, batch: Placed[]): void {
    const start = performance.now();
    const width = Math.max(...batch.map(({ slot }) => slot.left + slot.width));
    device.makeRoom(width, Math.max(...batch.map(({ slot }) => slot.height)));
    device.paint(Boolean(batch[0].outlet.isDraft), () => {
      for (const { frame, painter, slot } of batch) painter.paint(frame.view, slot);
    });
    let fresh = false;
    for (const { outlet, frame } of batch) {
      fresh ||= outlet.submitted !== frame.view.picture.result;
      outlet.submitted = frame.view.picture.result;
    }
    if (fresh) {
      performance.clearMarks(FRAME_MARK);
      performance.mark(FRAME_MARK, {
        detail: { ...this.resources(), milliseconds: performance.now() - start },
      });
    }
    const present = (this.present = () => {
      this.present = undefined;
      queueMicrotask(() => this.submit());
      // The panes stay busy, and so are drawn again once the loss is told.
      if (device.gl.isContextLost()) return;
      for (const { canvas, outlet, frame, slot } of batch.filter(this.isAlive)) {
        if (canvas.width !== frame.width) canvas.width = frame.width;
        if (canvas.height !== frame.height) canvas.height = frame.height;
        const context = device.sheetFor(canvas);
        if (context) compose(context, frame.view, device.canvas, slot);
        canvas.dataset.drawn = "true";
        if (!this.waiting.has(canvas) && !outlet.isDraft) canvas.ariaBusy = null;
      }
    });
    device.whenFinished(() => this.present === present && present());
  }
}
