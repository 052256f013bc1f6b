/** What a visitor waits for: from the navigation to the first picture, with nothing in the browser's caches. */
import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { gzipSync } from "node:zlib";
import type { Browser } from "@playwright/test";
import { staticServer } from "../cli/staticServer.ts";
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

/** Seconds of processor time that each of the browser's processes has had. */
async function processorTimes(browser: Browser): Promise<Map<number, number>> {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  await session.detach();
  return new Map(processInfo.map(({ id, cpuTime }) => [id, cpuTime]));
}

async function visit(browser: Browser, url: string) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, serviceWorkers: "block" });
  await page.addInitScript(NOTE_FIRST_PICTURE);
  const files = new Set<string>();
  page.on("request", (request) => files.add(request.url()));
  const before = await processorTimes(browser);
  await page.goto(url, { waitUntil: "commit" });
  const clock = await page.evaluate<number>("firstPicture");
  const after = await processorTimes(browser);
  await page.close();
  const processor = [...after].reduce((sum, [id, time]) => sum + 1000 * (time - (before.get(id) ?? 0)), 0);
  return { clock, processor, files: [...files] };
}

/** The browser does not report the size of a worker's script, so each file is fetched and compressed here. */
async function gzippedBytes(urls: string[]): Promise<number> {
  const sizes = await Promise.all(
    urls.map(async (url) => gzipSync(await (await fetch(url)).arrayBuffer()).length),
  );
  return sizes.reduce((sum, size) => sum + size, 0);
}

/** The sites take turns, so that a slow minute of the machine falls on all alike. */
export async function benchFirstPicture(browser: Browser, sites: string[]): Promise<void> {
  const servers = sites.map((site) => staticServer(site).listen(0, "127.0.0.1"));
  await Promise.all(servers.map((server) => once(server, "listening")));
  const urls = servers.map((server) => `http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
  try {
    const rounds: Awaited<ReturnType<typeof visit>>[][] = sites.map(() => []);
    // The first round starts the browser's own processes, and is not counted.
    for (let round = 0; round <= VISITS; round++)
      for (const [k, url] of urls.entries()) rounds[k].push(await visit(browser, url));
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
  } finally {
    for (const server of servers) server.close().closeAllConnections();
  }
}
