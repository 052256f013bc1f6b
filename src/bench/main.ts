/** `npm run bench`, or `npm run bench -- updates start app runs` for some parts only. */
import { cpus } from "node:os";
import { chromium } from "@playwright/test";
import { launchOptions } from "../../e2e/support/browser.ts";
import { SITE } from "../../e2e/support/site.ts";
import { parseChoice } from "../settings/parse.ts";
import { benchApp } from "./app.ts";
import { benchFirstPicture } from "./firstPicture.ts";
import { benchLongRuns } from "./longRuns.ts";
import { benchRestart } from "./restart.ts";
import { benchUpdates } from "./updates.ts";

const PARTS = ["updates", "start", "app", "runs"] as const;
const named = process.argv.slice(2).map((word) => parseChoice("A part of the benchmark", word, PARTS));

const browser = await chromium.launch(await launchOptions());
const parts = {
  updates: () => benchUpdates(browser),
  // ANISOLAB_BASELINE names the built site of another version, to be timed beside this one.
  start: () =>
    benchFirstPicture(browser, [SITE, process.env.ANISOLAB_BASELINE ?? []].flat()).then(benchRestart),
  app: () => benchApp(browser, SITE),
  runs: benchLongRuns,
};
try {
  console.log(
    `${cpus()[0].model}, ${cpus().length} cores; Node ${process.versions.node}; Chromium ${browser.version()}`,
  );
  for (const part of named.length > 0 ? named : PARTS) await parts[part]();
} finally {
  await browser.close();
}
