/** Milliseconds without a move after which a gesture has come to rest, with the pointer up and with it held down. */
const REST_MS = { free: 180, held: 400 };

/** Tells whether the user is steering: dragging a slider or a handle, or moving the camera. */
export class Motion {
  /** The moves since the last rest. One or two are steps, and no gesture. */
  private moves = 0;
  private isHeld = false;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly onRest: () => void) {}

  get isUnderWay(): boolean {
    return this.moves > 2;
  }

  move(): void {
    this.moves++;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.rest(), this.isHeld ? REST_MS.held : REST_MS.free);
  }

  /** Follows the page's pointer and sliders until the signal is aborted. */
  listen(signal: AbortSignal): void {
    const options = { capture: true, passive: true, signal };
    const isSlider = (target: unknown) => target instanceof HTMLInputElement && target.type === "range";
    addEventListener("input", ({ target }) => isSlider(target) && this.move(), options);
    addEventListener("pointermove", ({ buttons }) => buttons && this.move(), options);
    addEventListener("pointerdown", () => (this.isHeld = true), options);
    for (const name of ["pointerup", "pointercancel"]) addEventListener(name, () => this.release(), options);
  }

  private release(): void {
    this.isHeld = false;
    this.rest();
  }

  private rest(): void {
    clearTimeout(this.timer);
    this.moves = 0;
    this.onRest();
  }
}
