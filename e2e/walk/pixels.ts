/** The pixels of the panes, for a comparison with a page that has no past. */
import type { Page } from "@playwright/test";
import { PNG } from "pngjs";

const PICTURES = "main canvas[role=img]";
/** A link rounds the camera, which moves the edges of lines by a small part of a pixel. */
const LEAST_DIFFERENCE = 24;
export const MOST_DIFFERING = 0.005;

export interface Snapshot {
  summary: string;
  width: number;
  height: number;
  png: string;
}

export const snapshots = (page: Page): Promise<Snapshot[]> =>
  page.locator(PICTURES).evaluateAll((canvases: HTMLCanvasElement[]) =>
    canvases.map((canvas) => {
      const { ariaLabel: summary, width, height } = canvas;
      return { summary, width, height, png: canvas.toDataURL().split(",")[1] };
    }),
  );

/** An enlarged pane or an open sheet is no part of a link, so the sizes are set from outside. */
export async function sizeLike(page: Page, models: Snapshot[]): Promise<void> {
  const sizes = models.map(({ width, height }) => [width, height]);
  await page.waitForFunction(
    ([selector, sizes]) => {
      const canvases = [...document.querySelectorAll(selector)];
      const fit = sizes.map(([width, height], k) => {
        if (canvases[k]) canvases[k].style.cssText = `width:${width}px;height:${height}px;max-width:none`;
        return canvases[k]?.width === width && canvases[k].height === height;
      });
      return fit.every(Boolean);
    },
    [PICTURES, sizes],
    { timeout: 60_000 },
  );
}

export function differingShare(one: Snapshot, other: Snapshot): number {
  const [a, b] = [one, other].map(({ png }) => PNG.sync.read(Buffer.from(png, "base64")).data);
  let count = 0;
  for (let at = 0; at < a.length; at += 4)
    if ([at, at + 1, at + 2].some((k) => Math.abs(a[k] - b[k]) > LEAST_DIFFERENCE)) count++;
  return (4 * count) / a.length;
}
