/** What a visitor waits for: from the navigation to the first picture, with nothing in the browser's caches. */
import { gzipSync } from "node:zlib";
import type { Browser } from "@playwright/test";
import { inTurns, newPage, processorClock, withSites } from "./sites.ts";
import { median } from "./statistics.ts";
import { figure, printTable } from "./table.ts";

const VISITS = 9;

/** A pane gets its picture by a copy from the WebGL canvas. */
const NOTE_FIRST_PICTURE = `window.firstPicture = new Promise((resolve) => {
  const { drawImage } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.drawImage = function (...parts) {
    drawImage.apply(this, parts);
    if (this.canvas.isConnected) resolve(performance.now());
  };
})`;

async function visit(browser: Browser, url: string) {
  const page = await newPage(browser);
  await page.addInitScript(NOTE_FIRST_PICTURE);
  const files = new Set<string>();
  page.on("request", (request) => files.add(request.url()));
  const elapsed = await processorClock(browser);
  await page.goto(url, { waitUntil: "commit" });
  const clock = await page.evaluate<number>("firstPicture");
  const processor = await elapsed();
  await page.close();
  return { clock, processor, files: [...files] };
}

/** The browser does not report the size of a worker's script, so each file is fetched and compressed here. */
async function gzippedBytes(urls: string[]): Promise<number> {
  const sizes = await Promise.all(
    urls.map(async (url) => gzipSync(await (await fetch(url)).arrayBuffer()).length),
  );
  return sizes.reduce((sum, size) => sum + size, 0);
}

export function benchFirstPicture(browser: Browser, sites: string[]): Promise<void> {
  return withSites(sites, async (urls) => {
    // The first round starts the browser's own processes, and is not counted.
    const rounds = await inTurns(urls, VISITS + 1, (url) => visit(browser, url));
    const rows = rounds.map(async ([{ files }, ...visits], k) => ({
      site: k === 0 ? "this one" : sites[k],
      "ms on the clock": figure(median(visits.map(({ clock }) => clock))),
      "ms on the processor": figure(median(visits.map(({ processor }) => processor))),
      files: figure(files.length),
      "kB, gzipped": figure((await gzippedBytes(files)) / 1e3),
    }));
    printTable(
      `From navigation to the first picture, on loopback (median of ${VISITS})`,
      await Promise.all(rows),
    );
  });
}
