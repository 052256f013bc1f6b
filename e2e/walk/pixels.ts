/** The pixels of the panes, for a comparison with a page that has no past. */
import type { Page } from "@playwright/test";
import { PNG } from "pngjs";

const PICTURES = "main canvas[role=img]";
/** A link rounds the camera, which moves the edges of lines by a small part of a pixel. */
const LEAST_DIFFERENCE = 24;
export const MOST_DIFFERING = 0.005;

interface Snapshot {
  summary: string;
  width: number;
  height: number;
  /** In CSS pixels, whose fractions move the labels. */
  size: string;
  png: string;
}

export const snapshots = (page: Page): Promise<Snapshot[]> =>
  page.locator(PICTURES).evaluateAll((canvases: HTMLCanvasElement[]) =>
    canvases.map((canvas) => {
      const { ariaLabel: summary, width, height } = canvas;
      const box = canvas.getBoundingClientRect();
      const size = `width:${box.width}px;height:${box.height}px`;
      return { summary, width, height, size, png: canvas.toDataURL().split(",")[1] };
    }),
  );

/** An enlarged pane or an open sheet is no part of a link, so the sizes are set from outside. */
export async function sizeLike(page: Page, models: Snapshot[]): Promise<void> {
  const pictures = page.locator(PICTURES);
  await pictures.nth(models.length - 1).waitFor({ state: "attached" });
  await pictures.evaluateAll(
    async (canvases, sizes) => {
      canvases.forEach((canvas, k) => (canvas.style.cssText = sizes[k]));
      for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
    },
    models.map(({ size }) => size),
  );
}

export function differingShare(one: Snapshot, other: Snapshot): number {
  const [a, b] = [one, other].map(({ png }) => PNG.sync.read(Buffer.from(png, "base64")).data);
  let count = 0;
  for (let at = 0; at < a.length; at += 4)
    if ([at, at + 1, at + 2].some((k) => Math.abs(a[k] - b[k]) > LEAST_DIFFERENCE)) count++;
  return (4 * count) / a.length;
}
