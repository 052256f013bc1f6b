/** The fixture of all browser tests: `app` drives the built site, and any console error or outside request fails. */
import AxeBuilder from "@axe-core/playwright";
import { test as base, expect, type Locator, type Page } from "@playwright/test";
import { toKeyboard } from "../../src/notation/numbers.ts";

export class App {
  constructor(readonly page: Page) {}

  /** Opens link text such as "?scene=layers&H=1/4" and waits for its solves. */
  async open(link = "") {
    await this.page.goto(`./${link}`);
    await this.settled();
  }

  /** Waits until no view is loading and no solve is under way. */
  async settled() {
    await this.page.waitForFunction(
      () => document.querySelector("main") && !document.querySelector("[aria-busy=true]"),
    );
  }

  /** A setting's slider or box, by its symbol: "x₀", "H", "γ". */
  slider = (symbol: string) => this.page.getByRole("slider", { name: new RegExp(`^${symbol},`) });
  box = (symbol: string) => this.page.getByRole("textbox", { name: new RegExp(`^${symbol},`) });
  button = (name: string | RegExp) => this.page.getByRole("button", { name, exact: true });

  async type(symbol: string, text: string) {
    await this.box(symbol).fill(text);
    await this.box(symbol).press("Enter");
  }

  readout = (key: string) => this.page.locator(`[data-readout=${key}]`);

  /** The number in a readout, once the solves are done. In Compare, `index` counts the computed panes. */
  async number(key: string, index = 0) {
    await this.settled();
    const text = await this.readout(key).nth(index).innerText();
    return parseFloat(toKeyboard(text).replaceAll("−", "-").replaceAll(",", ""));
  }

  canvas = (pane: number) => this.page.locator("main canvas[role=img]").nth(pane);

  /** A checksum of a pane's pixels, and the share of them that are clearly coloured. */
  pixels(pane: number) {
    return this.canvas(pane).evaluate((canvas: HTMLCanvasElement) => {
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      let [checksum, coloured] = [0, 0];
      for (let i = 0; i < data.length; i += 4) {
        const [r, g, b] = [data[i], data[i + 1], data[i + 2]];
        checksum = (Math.imul(checksum, 31) + (r << 16) + (g << 8) + b) | 0;
        if (Math.max(r, g, b) - Math.min(r, g, b) > 40) coloured++;
      }
      return { checksum, coloured: (4 * coloured) / data.length };
    });
  }

  /** Waits until a pane shows a coloured picture other than `unlike`, and gives its checksum. */
  async picture(pane: number, unlike?: number) {
    let checksum = 0;
    await expect
      .poll(
        async () => {
          const pixels = await this.pixels(pane);
          checksum = pixels.checksum;
          return pixels.coloured > 0.01 && checksum !== unlike;
        },
        { intervals: [50] },
      )
      .toBe(true);
    return checksum;
  }

  /** Drags from the middle of an element by so many pixels. */
  async drag(target: Locator, dx: number, dy: number, steps = 4) {
    const { x, y, width, height } = await target.boundingBox();
    await this.page.mouse.move(x + width / 2, y + height / 2);
    await this.page.mouse.down();
    await this.page.mouse.move(x + width / 2 + dx, y + height / 2 + dy, { steps });
    await this.page.mouse.up();
  }

  /** The parameters in the address. */
  link() {
    return Object.fromEntries(new URLSearchParams(new URL(this.page.url()).hash.slice(1)));
  }

  async expectAccessible() {
    const { violations } = await new AxeBuilder({ page: this.page }).analyze();
    expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
  }
}

export const test = base.extend<{ app: App; allowedErrors: RegExp | undefined; watchdog: undefined }>({
  /** Console errors that a test provokes on purpose: `test.use({ allowedErrors: /…/ })`. */
  allowedErrors: [undefined, { option: true }],
  watchdog: [
    async ({ context, baseURL, allowedErrors }, use) => {
      const faults: string[] = [];
      context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
      context.on("weberror", (error) => faults.push(String(error.error())));
      context.on("request", (request) => {
        const url = request.url();
        if (/^https?:/.test(url) && !url.startsWith(baseURL)) faults.push(`Outside request: ${url}`);
      });
      await use(undefined);
      expect(faults.filter((fault) => !allowedErrors?.test(fault))).toEqual([]);
    },
    { auto: true },
  ],
  app: ({ page }, use) => use(new App(page)),
});

export { expect };
