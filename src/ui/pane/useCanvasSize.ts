import { type RefObject, useLayoutEffect, useState } from "react";

export interface CanvasSize {
  /** In CSS pixels. */
  width: number;
  /** In device pixels. */
  pixelsAcross: number;
  pixelsDown: number;
}

/** The exact count of device pixels where the browser tells it, so that the canvas is never resampled. */
function sizeOf({ contentRect, devicePixelContentBoxSize }: ResizeObserverEntry): CanvasSize | undefined {
  const { width, height } = contentRect;
  if (width < 1 || height < 1) return undefined;
  const [across, down] = [Math.round(width * devicePixelRatio), Math.round(height * devicePixelRatio)];
  const exact = devicePixelContentBoxSize?.[0];
  // An emulated pixel ratio is missing from the exact count.
  return exact && Math.abs(exact.inlineSize - across) <= 1
    ? { width, pixelsAcross: exact.inlineSize, pixelsDown: exact.blockSize }
    : { width, pixelsAcross: across, pixelsDown: down };
}

/** Nothing while the canvas is hidden. */
export function useCanvasSize(canvas: RefObject<HTMLCanvasElement | null>): CanvasSize | undefined {
  const [size, setSize] = useState<CanvasSize>();
  useLayoutEffect(() => {
    if (!canvas.current) return;
    const observer = new ResizeObserver(([entry]) => setSize(sizeOf(entry)));
    const exact = "devicePixelContentBoxSize" in ResizeObserverEntry.prototype;
    observer.observe(canvas.current, { box: exact ? "device-pixel-content-box" : "content-box" });
    return () => observer.disconnect();
  }, [canvas]);
  return size;
}
