/** How long the study "Which method?" takes to fill in, in a browser that has just been opened. */
import type { Browser } from "@playwright/test";
import { newPage, processorClock, withSites } from "./sites.ts";
import { figure, printTable } from "./table.ts";

/** What is in the page once each part is there. */
const STAGES = {
  "every verdict": "table:not(:has(button:disabled))",
  "every number and the plots": "[data-state=done]",
  "every picture": "table:not(:has([aria-busy=true]))",
};

export function benchWhichMethod(browser: Browser, site: string): Promise<void> {
  return withSites([site], async ([url]) => {
    const page = await newPage(browser);
    const clock = await processorClock(browser);
    await page.goto(`${url}#view=studies&study=methods`);
    const seconds: Record<string, string> = {};
    for (const [stage, selector] of Object.entries(STAGES)) {
      await page.waitForFunction((wanted) => document.querySelector(wanted), selector, {
        polling: 100,
        timeout: 120_000,
      });
      seconds[stage] = figure((await page.evaluate(() => performance.now())) / 1000);
    }
    seconds["processor time"] = figure((await clock()) / 1000);
    await page.close();
    printTable("Which method?, from opening its link (s; the target is 15)", [seconds]);
  });
}
