/** Runs inside the app's page, so it may use nothing from outside its own body. */

interface Drag {
  moves: number;
  /** Milliseconds between moves. Without it, each move waits until its picture is on the screen. */
  interval?: number;
}

interface DragFigures {
  /** Per move: from the input event to the frame submitted, and from there to the pixels. */
  submitted: number[];
  drawn: number[];
  /** Those submitted while the pointer was down, and how long that was. */
  frames: number;
  milliseconds: number;
  buffers: number;
  textures: number;
}

/** Moves the x₀ slider as a pointer would, through values that no cache holds. */
export async function dragSlider({ moves, interval }: Drag): Promise<DragFigures> {
  const slider = document.querySelector<HTMLInputElement>('input[type=range][aria-label^="x₀"]');
  const setValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, "value")?.set;
  if (!slider || !setValue) throw new Error("The page has no x₀ slider.");
  const figures: DragFigures = {
    submitted: [],
    drawn: [],
    frames: 0,
    milliseconds: 0,
    buffers: 0,
    textures: 0,
  };
  const pause = (milliseconds: number) => new Promise((resolve) => setTimeout(resolve, milliseconds));
  const settled = async () => {
    do await pause(2);
    while (document.querySelector("[aria-busy=true]"));
  };
  let firstFrame = 0;
  let onFrame = () => {};
  const frames = new PerformanceObserver((list) => {
    for (const mark of list.getEntriesByName("anisolab:frame") as PerformanceMark[]) {
      firstFrame ||= mark.startTime;
      if (!figures.milliseconds) figures.frames++;
      onFrame();
      ({ buffers: figures.buffers, textures: figures.textures } = mark.detail);
    }
  });
  frames.observe({ type: "mark" });

  const pressed = performance.now();
  slider.dispatchEvent(new PointerEvent("pointerdown", { bubbles: true, isPrimary: true }));
  for (let move = 0; move < moves; move++) {
    const step = Number(slider.step);
    setValue.call(slider, slider.valueAsNumber > 200 * step ? 0 : slider.valueAsNumber + step);
    firstFrame = 0;
    const start = performance.now();
    slider.dispatchEvent(new Event("input", { bubbles: true }));
    await (interval ? pause(interval) : new Promise<void>((resolve) => (onFrame = resolve)));
    if (interval) continue;
    await settled();
    figures.submitted.push(firstFrame - start);
    figures.drawn.push(performance.now() - firstFrame);
    await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted, 20)));
  }
  figures.milliseconds = performance.now() - pressed;
  slider.dispatchEvent(new PointerEvent("pointerup", { bubbles: true, isPrimary: true }));
  await settled();
  frames.disconnect();
  return figures;
}
