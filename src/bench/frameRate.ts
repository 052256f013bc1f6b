/** Frames a second in a drag without a GPU. The browser of the tests rasterises on the processor. */
import type { Browser } from "@playwright/test";
import { POINTER_INTERVAL } from "./app.ts";
import { dragSlider } from "./inPage.ts";
import { inTurns, openApp, processorClock, withSites } from "./sites.ts";
import { median } from "./statistics.ts";
import { figure, printTable } from "./table.ts";

const ROUNDS = 3;

async function drag(browser: Browser, url: string) {
  const page = await openApp(browser, `${url}#scene=circle&H=1/8`);
  await page.evaluate(dragSlider, { moves: 60, interval: POINTER_INTERVAL });
  const elapsed = await processorClock(browser);
  const { frames, milliseconds } = await page.evaluate(dragSlider, {
    moves: 140,
    interval: POINTER_INTERVAL,
  });
  const processor = await elapsed();
  await page.close();
  return { rate: (1000 * frames) / milliseconds, cost: processor / frames };
}

export function benchFrameRate(browser: Browser, sites: string[]): Promise<void> {
  return withSites(sites, async (urls) => {
    const drags = await inTurns(urls, ROUNDS, (url) => drag(browser, url));
    printTable(
      `A drag of x₀ on the circle at H = 1/8, with no GPU (median of ${ROUNDS})`,
      drags.map((rounds, k) => ({
        site: k === 0 ? "this one" : sites[k],
        "frames a second": figure(median(rounds.map(({ rate }) => rate))),
        "processor ms a frame": figure(median(rounds.map(({ cost }) => cost))),
      })),
    );
  });
}
