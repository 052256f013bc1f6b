import { locate } from "../../solver/fem/locate.ts";
import { type Camera, cameraBetween, homeOf } from "../../render/camera.ts";
import { contains } from "../../render/lens.ts";
import { panned, turned, zoomed } from "../../render/navigate.ts";
import { pick } from "../../render/pick.ts";
import type { View } from "../../render/view.ts";
import type { Point } from "../../solver/point.ts";
import { reducedMotion } from "../kit/reducedMotion.ts";
import type { PaneProps } from "./paneProps.ts";
import { paneViewOf } from "./paneView.ts";

type Inputs = Pick<PaneProps, "onCamera" | "onPointer" | "obstacle"> & { view: View };

/** Wheel and key gestures have ended after this many milliseconds without another event. */
const PAUSE = 250;
/** A pointer that moves less than this many pixels has tapped. */
const TAP_SLACK = 4;
const KEY_STEP = 30;
const GRIP_ZOOM = 3;
export const ZOOM_STEP = 2;

export const ARROW_KEYS: Record<string, Point | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** Turns a canvas's pointer, wheel and key events into cameras. */
export class Navigator {
  private inputs?: Inputs;
  /** The camera of the gesture under way, which may be ahead of the pane's. */
  private moving?: Camera;
  private readonly pointers = new Map<number, Point>();
  /** While the obstacle is held: from the pointer to its centre, and where that was last sent. */
  private grip?: { offset: Point; sent?: Point };
  private travelled = 0;
  private pause = 0;
  private flight = 0;

  update(inputs: Inputs | undefined): void {
    this.inputs = inputs;
  }

  /** Returns the function that stops listening. */
  listen(canvas: HTMLCanvasElement): () => void {
    const listening = new AbortController();
    const on = <Name extends keyof HTMLElementEventMap>(
      name: Name,
      handle: (event: HTMLElementEventMap[Name], view: View) => void,
    ) =>
      // The wheel also zooms over the buttons that lie on the picture.
      ((name === "wheel" && canvas.parentElement) || canvas).addEventListener(
        name,
        (event) => this.inputs && handle(event, this.inputs.view),
        {
          signal: listening.signal,
          passive: false,
        },
      );
    const pointOf = ({ clientX, clientY }: MouseEvent, view: View): Point => {
      const { left, top } = canvas.getBoundingClientRect();
      return [(clientX - left) / view.picture.theme.scale, (clientY - top) / view.picture.theme.scale];
    };
    on("pointerdown", (event, view) => {
      canvas.setPointerCapture(event.pointerId);
      this.travelled = this.pointers.size ? Infinity : 0;
      this.drop();
      this.grip = this.pointers.size ? undefined : this.gripAt(pointOf(event, view), view);
      this.pointers.set(event.pointerId, pointOf(event, view));
    });
    on("pointermove", (event, view) => {
      const at = pointOf(event, view);
      if (this.pointers.has(event.pointerId)) return this.drag(event, at, view);
      canvas.style.cursor = this.gripAt(at, view) ? "move" : "";
      this.point("hover", at, view);
    });
    on("pointerup", (event, view) => {
      if (this.pointers.has(event.pointerId) && this.travelled < TAP_SLACK)
        this.point("tap", pointOf(event, view), view);
    });
    on("lostpointercapture", ({ pointerId }) => {
      this.pointers.delete(pointerId);
      this.drop();
      if (!this.pointers.size && this.travelled >= TAP_SLACK) this.end();
    });
    on("pointerleave", ({ pointerType }) => pointerType !== "touch" && this.inputs?.onPointer?.(undefined));
    on("dblclick", () => this.goHome());
    on("wheel", (event, view) => this.wheel(event, pointOf(event, view), view));
    on("keydown", (event, view) => this.key(event, view));
    return () => {
      listening.abort();
      this.interrupt();
    };
  }

  goHome(): void {
    this.flyTo((camera, view) => homeOf(camera, view.orbit !== undefined));
  }

  zoomBy(factor: number): void {
    this.flyTo((camera, view) => zoomed(camera, view, factor));
  }

  toggleFit(): void {
    if (!this.inputs) return;
    const camera = this.camera(this.inputs.view);
    this.move({ ...camera, fit: 1 - camera.fit });
    this.end();
  }

  flyTo(goal: (camera: Camera, view: View) => Camera): void {
    if (!this.inputs) return;
    const from = this.camera(this.inputs.view);
    const to = goal(from, this.inputs.view);
    const still = reducedMotion().matches;
    const duration = still ? 0 : 150 + 190 * Math.abs(Math.log(to.zoom / from.zoom));
    const start = performance.now();
    const step = () => {
      const t = duration ? (performance.now() - start) / duration : 1;
      this.move(t < 1 ? cameraBetween(from, to, t * t * (3 - 2 * t)) : to);
      if (t < 1) this.flight = requestAnimationFrame(step);
      else this.end();
    };
    step();
  }

  private camera(view: View): Camera {
    return this.moving ?? view.picture.camera;
  }

  private interrupt(): void {
    clearTimeout(this.pause);
    cancelAnimationFrame(this.flight);
  }

  private move(camera: Camera): void {
    this.interrupt();
    this.moving = camera;
    this.inputs?.onCamera(camera, false);
  }

  private nudge(camera: Camera): void {
    this.move(camera);
    this.pause = window.setTimeout(() => this.end(), PAUSE);
  }

  private end(): void {
    if (this.moving) this.inputs?.onCamera(this.moving, true);
    this.moving = undefined;
  }

  private point(kind: "hover" | "tap", at: Point, view: View): void {
    const point = contains(view.frame, at) ? pick(view, at) : undefined;
    this.inputs?.onPointer?.(point && { kind, point, pixel: paneViewOf(view).pixel });
  }

  /** The obstacle can be held anywhere inside, unless the view is so close that a drag is surely meant to pan. */
  private gripAt(at: Point, { orbit, picture, frame, toWorld }: View): { offset: Point } | undefined {
    const centre = this.inputs?.obstacle?.centre();
    if (!centre || orbit || picture.camera.zoom > GRIP_ZOOM || !contains(frame, at)) return undefined;
    const [x, y] = toWorld(...at);
    const { space } = picture.result.solution;
    const point = locate(space, x, y);
    return point && !space.mesh.fluid[point.cell] ? { offset: [centre[0] - x, centre[1] - y] } : undefined;
  }

  private drop(): void {
    if (this.grip?.sent) this.inputs?.obstacle?.onDrag(this.grip.sent, true);
    this.grip = undefined;
  }

  /** One pointer turns a surface and pans otherwise, as it does with Shift. Two pan and pinch. */
  private drag(event: PointerEvent, to: Point, view: View): void {
    const from = this.pointers.get(event.pointerId) ?? to;
    const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
    this.travelled = Math.max(this.travelled, Math.hypot(dx, dy));
    if (this.travelled < TAP_SLACK) return;
    this.pointers.set(event.pointerId, to);
    this.inputs?.onPointer?.(undefined);
    if (this.grip) {
      const [x, y] = view.toWorld(...to);
      this.grip.sent = [x + this.grip.offset[0], y + this.grip.offset[1]];
      return this.inputs?.obstacle?.onDrag(this.grip.sent, false);
    }
    const camera = this.camera(view);
    const other = [...this.pointers].find(([id]) => id !== event.pointerId)?.[1];
    if (other) {
      const gap = ([x, y]: Point) => Math.max(1, Math.hypot(x - other[0], y - other[1]));
      const middle: Point = [(to[0] + other[0]) / 2, (to[1] + other[1]) / 2];
      this.move(zoomed(panned(camera, view, dx / 2, dy / 2), view, gap(to) / gap(from), middle));
    } else if (view.orbit && !event.shiftKey && event.buttons === 1) this.move(turned(camera, dx, dy));
    else this.move(panned(camera, view, dx, dy));
  }

  private wheel(event: WheelEvent, at: Point, view: View): void {
    if (!contains(view.frame, at)) return;
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 32);
    // A pinch on a touchpad arrives as small steps of the wheel with Ctrl.
    const rate = event.ctrlKey && Math.abs(pixels) < 50 ? 0.012 : 0.003;
    this.nudge(zoomed(this.camera(view), view, Math.exp(-rate * pixels), at));
  }

  private key(event: KeyboardEvent, view: View): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const camera = this.camera(view);
    const arrow = ARROW_KEYS[event.key];
    if (arrow && view.orbit && !event.shiftKey) this.nudge(turned(camera, 12.5 * arrow[0], 12.5 * arrow[1]));
    else if (arrow) this.nudge(panned(camera, view, -KEY_STEP * arrow[0], -KEY_STEP * arrow[1]));
    else if (event.key === "+" || event.key === "=") this.nudge(zoomed(camera, view, ZOOM_STEP));
    else if (event.key === "-") this.nudge(zoomed(camera, view, 1 / ZOOM_STEP));
    else if (event.key === "0" || event.key === "Home") this.goHome();
    else return;
    event.preventDefault();
    event.stopPropagation();
  }
}
