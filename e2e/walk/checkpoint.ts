/** Brings the app to rest as a user would, and holds what it then shows against its address. */
import { writeFileSync } from "node:fs";
import { expect, type Page, test } from "@playwright/test";
import { linkText, readLink } from "../../src/store/link.ts";
import { wrongControls, wrongResults } from "./disagreements.ts";
import { EXAMPLE_NAME, type Expected, expectedFor, isLarge, panesOf } from "./expected.ts";
import { differingShare, MOST_DIFFERING, sizeLike, snapshots } from "./pixels.ts";
import { readPage, type Shown } from "./shown.ts";

/** Longer than any solve that the walk waits for, with a worker that dies without a word. */
const STUCK_MS = 60_000;
/** The address follows a drag a little later, and React a change of state. */
const AGREE_MS = 5000;
const PIXELS_EVERY = 4;

/** What never ends by itself: a dialog's export, a setting that plays, and a study. */
const ENDLESS =
  "dialog:modal button[aria-label=Close], button[aria-label^=Pause], [data-state=running] button";
const RESUME = "[data-fault] button, button[aria-label='Compute again']";
const CANCEL = "progress[aria-label=Progress] + button, button[aria-label='Stop computing']:enabled";

/** These buttons are pressed wherever they are, even under a sheet or a message. */
const pressFirst = (page: Page, selector: string) =>
  page.evaluate((selector) => {
    const button = document.querySelector<HTMLElement>(selector);
    button?.click();
    return button !== null;
  }, selector);

/** Cancels, and goes on with the same link on a coarse mesh. */
export async function leaveLargeSolve(page: Page): Promise<void> {
  await pressFirst(page, CANCEL);
  const { state } = readLink(page.url());
  const small = (given) => ({
    ...given,
    ...{ H: 1 / 4, degree: undefined, dt: undefined, end: 0.1 },
    ...(given.steady === false && { steady: undefined, reynolds: undefined }),
    ...(given.scene === "street" && { scene: "channel" }),
  });
  const pinned = state.panes.includes("pinned") ? small(state.pinned) : {};
  await page.evaluate(
    (link) => (location.hash = link),
    linkText({ ...state, given: small(state.given), pinned }),
  );
}

export class Inspector {
  readonly counts = { checkpoints: 0, pictures: 0, refusals: 0, byPixels: 0 };
  private known?: { key: string; expected: Expected };
  private pixelsDue = 1;

  constructor(private readonly page: Page) {}

  async check(): Promise<void> {
    const { counts, page } = this;
    const shown = await this.agreement(page);
    const pictures = shown.panes.filter(({ stop, hidden }) => !stop && !hidden).length;
    counts.checkpoints++;
    counts.pictures += pictures;
    counts.refusals += shown.panes.filter(({ stop }) => stop).length;
    if (counts.checkpoints < this.pixelsDue || pictures === 0 || pictures < shown.panes.length) return;
    if (await this.comparePixels(shown)) this.pixelsDue = counts.checkpoints + PIXELS_EVERY;
  }

  private disagreements(shown: Shown): string[] {
    const { state, problems } = readLink(shown.address);
    const { width } = this.page.viewportSize();
    const key = `${linkText(state)} ${shown.hasMesh} ${width}`;
    if (this.known?.key !== key) this.known = { key, expected: expectedFor(state, shown.hasMesh, width) };
    // What the app writes starts with the version, and the walker's faulty link does not.
    const unreadable = shown.address.includes("#v=") ? problems : [];
    return [
      ...unreadable,
      ...wrongControls(shown, state),
      ...wrongResults(shown, this.known.expected, state),
    ];
  }

  /** Waits for the spinners to end, and then a little for all to agree. */
  private async agreement(page: Page): Promise<Shown> {
    let [left, waited, disagreed] = [false, 0, 0];
    for (; ; await page.waitForTimeout(30)) {
      const start = Date.now();
      if (!left && isLarge(page.url())) {
        await leaveLargeSolve(page);
        left = true;
        continue;
      }
      const pressed = (await pressFirst(page, ENDLESS)) || (await pressFirst(page, RESUME));
      const shown = await page.evaluate(readPage, EXAMPLE_NAME);
      const took = Date.now() - start + 30;
      if (pressed || shown.spinners.length > 0) {
        waited += took;
        if (waited > STUCK_MS)
          throw new Error(
            `It does not come to rest: ${[...shown.spinners, ...shown.panes.map(({ stop }) => stop)]}`,
          );
        continue;
      }
      if (!left && isLarge(shown.address)) continue;
      const faults = this.disagreements(shown);
      if (faults.length === 0) return shown;
      disagreed += took;
      if (disagreed > AGREE_MS) expect(faults, `At ${shown.address}`).toEqual([]);
    }
  }

  /** False where a link cannot give the same picture: with an imported mesh, in presenter mode, or under a scale that is late. */
  private async comparePixels({ address }: Shown): Promise<boolean> {
    const { page } = this;
    const { state } = readLink(address);
    if (panesOf(state).some(({ settings }) => settings.scene === "mesh")) return false;
    if (await page.evaluate(() => "presenter" in document.documentElement.dataset)) return false;
    const fresh = await page.context().newPage();
    await fresh.setViewportSize(page.viewportSize());
    await fresh.goto(address);
    await sizeLike(fresh, await snapshots(page));
    await this.agreement(fresh);
    const theirs = await snapshots(fresh);
    await fresh.close();
    // A flight of the camera, or a file that was being read, may have changed the state meanwhile.
    if ((await this.agreement(page)).address !== address) return false;
    const alike = (await snapshots(page))
      .map((ours, k) => ({ ours, fresh: theirs[k], pane: k + 1 }))
      .filter(({ ours, fresh }) =>
        ["summary", "width", "height", "size"].every((key) => ours[key] === fresh[key]),
      );
    for (const { pane, ...pair } of alike) {
      const share = differingShare(pair.ours, pair.fresh);
      if (share > MOST_DIFFERING)
        for (const [name, { png }] of Object.entries(pair))
          writeFileSync(test.info().outputPath(`${name}.png`), png, "base64");
      expect(share, `The share of pane ${pane} that differs on a fresh page`).toBeLessThanOrEqual(
        MOST_DIFFERING,
      );
    }
    this.counts.byPixels += alike.length;
    return alike.length > 0;
  }
}
