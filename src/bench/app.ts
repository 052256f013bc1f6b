/** The built app in a browser: how it answers a slider, and what it keeps. */
import { execFileSync } from "node:child_process";
import type { Browser, Page } from "@playwright/test";
import { dragSlider } from "./inPage.ts";
import { openApp, withSites } from "./sites.ts";
import { median, quantile } from "./statistics.ts";
import { figure, printTable } from "./table.ts";

type Open = (link: string) => Promise<Page>;

export const POINTER_INTERVAL = 16;

async function latency(open: Open): Promise<void> {
  const rows = [];
  for (const H of ["1/8", "1/16"]) {
    const page = await open(`H=${H}`);
    await page.evaluate(dragSlider, { moves: 60 });
    const { submitted, drawn } = await page.evaluate(dragSlider, { moves: 60 });
    const times = [median(submitted), quantile(submitted, 0.9), median(drawn)].map(figure);
    rows.push({
      H,
      "input to frame": times[0],
      "90th percentile": times[1],
      "software rasterising": times[2],
    });
    await page.close();
  }
  printTable("From the x₀ slider to the frame submitted, in Explore (median ms)", rows);
}

interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  /** Microseconds on the clock, and on the processor. */
  dur?: number;
  tdur?: number;
  args?: { name?: string };
}

/** On two cores the rasteriser and the workers take the processor away, so tasks are timed both ways. */
async function fineDrag(open: Open, browser: Browser): Promise<void> {
  const page = await open("H=1/32");
  await browser.startTracing(page, { categories: ["toplevel"] });
  const { frames } = await page.evaluate(dragSlider, { moves: 200, interval: POINTER_INTERVAL });
  const events: TraceEvent[] = JSON.parse((await browser.stopTracing()).toString()).traceEvents;
  await page.close();
  const mains = events.filter(({ args }) => args?.name === "CrRendererMain");
  const tasks = events.filter((event) =>
    mains.some(({ pid, tid }) => pid === event.pid && tid === event.tid),
  );
  const longest = (key: "dur" | "tdur") =>
    figure(tasks.reduce((most, task) => Math.max(most, task[key] ?? 0), 0) / 1000);
  printTable("The longest main-thread task in a drag of 200 moves at H = 1/32 (ms)", [
    { "on the processor": longest("tdur"), "on the clock": longest("dur"), "frames drawn": figure(frames) },
  ]);
}

/** The renderer processes hold the page and all its workers, with their WebAssembly memory. */
async function residentBytes(browser: Browser, type: string): Promise<number | undefined> {
  if (process.platform === "win32") return undefined;
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const ids = processInfo.filter((entry) => entry.type.toLowerCase() === type).map(({ id }) => id);
  const sizes = execFileSync("ps", ["-o", "rss=", "-p", ids.join()], { encoding: "utf8" })
    .trim()
    .split(/\s+/);
  return 1024 * Math.max(...sizes.map(Number));
}

async function memory(open: Open, browser: Browser): Promise<void> {
  const page = await open("H=1/8");
  const session = await page.context().newCDPSession(page);
  const megabytes = (bytes?: number) => figure(bytes && bytes / 1e6);
  const rows = [];
  for (let done = 250; done <= 1250; done += 250) {
    const { buffers, textures } = await page.evaluate(dragSlider, {
      moves: 250,
      interval: 2 * POINTER_INTERVAL,
    });
    await session.send("HeapProfiler.collectGarbage");
    const { usedSize, backingStorageSize } = await session.send("Runtime.getHeapUsage");
    rows.push({
      moves: figure(done),
      heap: megabytes(usedSize),
      arrays: megabytes(backingStorageSize),
      "page and workers": megabytes(await residentBytes(browser, "renderer")),
      "GPU process": megabytes(await residentBytes(browser, "gpu")),
      "GPU buffers": figure(buffers),
      textures: figure(textures),
    });
  }
  await page.close();
  printTable("Memory over slider moves at H = 1/8 (MB)", rows);
}

export function benchApp(browser: Browser, site: string): Promise<void> {
  return withSites([site], async ([url]) => {
    const open: Open = (link) => openApp(browser, `${url}#scene=circle&${link}`);
    for (const part of [latency, fineDrag, memory]) await part(open, browser);
  });
}
