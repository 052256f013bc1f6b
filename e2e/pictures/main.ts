/** `npm run pictures [NAME…]`: follows the manual's walk-throughs in the built app, and writes docs/pictures. */
import { writeFileSync } from "node:fs";
import { chromium } from "@playwright/test";
import { PNG } from "pngjs";
import UPNG from "upng-js";
import { parseChoice } from "../../src/settings/parse.ts";
import { App } from "../support/app.ts";
import { launchOptions } from "../support/browser.ts";
import serve from "../support/serve.ts";
import { BASE_PATH, PORT } from "../support/site.ts";
import { type Camera, WALK_THROUGHS } from "./walkThroughs.ts";

const SIZE = { width: 1200, height: 700 };
/** A palette makes a picture about a third as large. */
const COLOURS = 256;

function cameraOf(app: App): Camera {
  const frames: { pixels: ArrayBuffer; milliseconds: number }[] = [];
  async function hold(milliseconds: number) {
    // Errors and captions follow the picture, and a sharp picture follows a drag, so wait until nothing changes.
    let [earlier, latest] = [Buffer.of(), Buffer.of(0)];
    while (!latest.equals(earlier)) {
      await app.page.waitForTimeout(400);
      await app.settled();
      [earlier, latest] = [latest, await app.page.screenshot({ animations: "disabled" })];
    }
    frames.push({ pixels: new Uint8Array(PNG.sync.read(latest).data).buffer, milliseconds });
  }
  async function save(name: string) {
    await hold(1500);
    const film = frames.splice(0);
    const [pixels, delays] = [film.map((frame) => frame.pixels), film.map((frame) => frame.milliseconds)];
    const file = new Uint8Array(UPNG.encode(pixels, SIZE.width, SIZE.height, COLOURS, delays));
    writeFileSync(`docs/pictures/${name}.png`, file);
    console.log(`${name}.png, ${Math.round(file.length / 1000)} kB`);
  }
  return { hold, save };
}

const all = Object.keys(WALK_THROUGHS);
const named = process.argv.slice(2).map((word) => parseChoice("A walk-through", word, all));
const stopServing = await serve();
const browser = await chromium.launch(await launchOptions());
try {
  for (const name of named.length > 0 ? named : all) {
    const baseURL = `http://127.0.0.1:${PORT}${BASE_PATH}`;
    const page = await browser.newPage({ baseURL, viewport: SIZE, serviceWorkers: "block" });
    const app = new App(page);
    await WALK_THROUGHS[name](app, cameraOf(app));
    await page.close();
  }
} finally {
  await browser.close();
  stopServing();
}
