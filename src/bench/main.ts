/** `npm run bench`, or `npm run bench -- updates solver start drag app study runs steps memory upwind` for some parts only. */
import { cpus } from "node:os";
import { chromium } from "@playwright/test";
import { launchOptions } from "../../e2e/support/browser.ts";
import { SITE } from "../../e2e/support/site.ts";
import { parseChoice } from "../settings/parse.ts";
import { benchApp } from "./app.ts";
import { benchFirstPicture } from "./firstPicture.ts";
import { benchFrameRate } from "./frameRate.ts";
import { benchLongRuns } from "./longRuns.ts";
import { benchRestart } from "./restart.ts";
import { benchSolver } from "./solver.ts";
import { benchTimeMemory, benchTimeSteps } from "./timeSteps.ts";
import { benchUpdates } from "./updates.ts";
import { benchUpwind } from "./upwind.ts";
import { benchWhichMethod } from "./whichMethod.ts";

const PARTS = [
  "updates",
  "solver",
  "start",
  "drag",
  "app",
  "study",
  "runs",
  "steps",
  "memory",
  "upwind",
] as const;
const named = process.argv.slice(2).map((word) => parseChoice("A part of the benchmark", word, PARTS));

const browser = await chromium.launch(await launchOptions());
// ANISOLAB_BASELINE names the built site of another version, to be timed beside this one.
const sites = [SITE, process.env.ANISOLAB_BASELINE ?? []].flat();
const parts = {
  updates: () => benchUpdates(browser),
  solver: benchSolver,
  start: () => benchFirstPicture(browser, sites).then(benchRestart),
  drag: () => benchFrameRate(browser, sites),
  app: () => benchApp(browser, SITE),
  study: () => benchWhichMethod(browser, SITE),
  runs: benchLongRuns,
  steps: benchTimeSteps,
  memory: benchTimeMemory,
  upwind: benchUpwind,
};
try {
  console.log(
    `${cpus()[0].model}, ${cpus().length} cores; Node ${process.versions.node}; Chromium ${browser.version()}`,
  );
  for (const part of named.length > 0 ? named : PARTS) await parts[part]();
} finally {
  await browser.close();
}
