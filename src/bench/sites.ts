/** Built sites in a browser, side by side. */
import { once } from "node:events";
import type { AddressInfo } from "node:net";
import type { Browser, Page } from "@playwright/test";
import { staticServer } from "../cli/staticServer.ts";

/** Serves each site on loopback while `use` runs. */
export async function withSites(sites: string[], use: (urls: string[]) => Promise<void>): Promise<void> {
  const servers = sites.map((site) => staticServer(site).listen(0, "127.0.0.1"));
  await Promise.all(servers.map((server) => once(server, "listening")));
  try {
    await use(servers.map((server) => `http://127.0.0.1:${(server.address() as AddressInfo).port}/`));
  } finally {
    for (const server of servers) server.close().closeAllConnections();
  }
}

/** The sites take turns, so that a slow minute of the machine falls on all alike. Gives each site's figures. */
export async function inTurns<Figures>(
  urls: string[],
  rounds: number,
  measure: (url: string) => Promise<Figures>,
) {
  const figures: Figures[][] = urls.map(() => []);
  for (let round = 0; round < rounds; round++)
    for (const [k, url] of urls.entries()) figures[k].push(await measure(url));
  return figures;
}

export const newPage = (browser: Browser): Promise<Page> =>
  browser.newPage({ viewport: { width: 1280, height: 720 }, serviceWorkers: "block" });

export async function openApp(browser: Browser, url: string): Promise<Page> {
  const page = await newPage(browser);
  // The TypeScript loader names inner functions through this helper.
  await page.addInitScript("globalThis.__name = (named) => named");
  await page.goto(url);
  await page.waitForFunction(
    'document.querySelector("main canvas") && !document.querySelector("[aria-busy=true]")',
  );
  return page;
}

/** Seconds of processor time that each of the browser's processes has had. */
async function processorTimes(browser: Browser): Promise<Map<number, number>> {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  await session.detach();
  return new Map(processInfo.map(({ id, cpuTime }) => [id, cpuTime]));
}

/** Gives a function that tells the milliseconds of processor time that the browser has had since. */
export async function processorClock(browser: Browser): Promise<() => Promise<number>> {
  const before = await processorTimes(browser);
  return async () =>
    [...(await processorTimes(browser))].reduce(
      (sum, [id, time]) => sum + 1000 * (time - (before.get(id) ?? 0)),
      0,
    );
}
