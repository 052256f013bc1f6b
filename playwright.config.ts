import { defineConfig } from "@playwright/test";
import { launchOptions } from "./e2e/support/browser.ts";
import { BASE_PATH, PORT, SITE } from "./e2e/support/site.ts";

const baseURL = `http://127.0.0.1:${PORT}${BASE_PATH}`;

export default defineConfig({
  testDir: "e2e",
  outputDir: process.env.ANISOLAB_OUTPUT ?? (process.env.ANISOLAB_SITE ? `${SITE}-results` : "test-results"),
  // The app's own workers and the software rasteriser already fill two cores.
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  use: {
    baseURL,
    serviceWorkers: "block",
    viewport: { width: 1200, height: 720 },
    launchOptions: await launchOptions(),
  },
  globalSetup: "./e2e/support/serve.ts",
});
