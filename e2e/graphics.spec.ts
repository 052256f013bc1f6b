/** A GPU that is reset, browsers that limit WebGL, and more frames on a page than a browser has contexts. */
import { App, expect, test } from "./support/app.ts";
import { launchOptions } from "./support/browser.ts";

const SMALL_CASE = "#scene=layers&H=1/4";

test("pictures return after a reset of the GPU, and a blocked WebGL is named", async ({
  playwright,
  baseURL,
}) => {
  // A block outlasts the page, so this test has a browser of its own.
  const browser = await playwright.chromium.launch(await launchOptions());
  try {
    const page = await browser.newPage({ baseURL, serviceWorkers: "block" });
    const app = new App(page);
    const session = await browser.newBrowserCDPSession();
    await page.addInitScript(() => {
      const { getContext } = HTMLCanvasElement.prototype;
      window.losses = 0;
      HTMLCanvasElement.prototype.getContext = function (kind, options) {
        const context = getContext.call(this, kind, options);
        if (kind === "webgl2") this.addEventListener("webglcontextlost", () => window.losses++, true);
        return context;
      };
    });
    async function resetGpu() {
      const before = await page.evaluate(() => window.losses);
      await session.send("Browser.crashGpuProcess");
      await page.waitForFunction((before) => window.losses > before, before);
      await app.settled();
    }
    await app.open(SMALL_CASE);
    const first = await app.picture(1);
    await resetGpu();
    await app.type("H", "1/2");
    await app.picture(1, first);
    await app.type("H", "1/4");
    await expect.poll(async () => (await app.pixels(1)).checksum).toBe(first);

    await resetGpu();
    await app.type("H", "1/2");
    await expect(page.getByRole("alert").first()).toContainText("paused WebGL");
    expect(await app.number("unknowns")).toBe(193);
  } finally {
    await browser.close();
  }
});

test("a refused context is asked for again", async ({ app, page }) => {
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, options) {
      return kind === "webgl2" && !window.isAllowed ? null : getContext.call(this, kind, options);
    };
  });
  await app.open(SMALL_CASE);
  await expect(page.getByRole("alert").first()).toContainText("WebGL2");
  await page.evaluate(() => (window.isAllowed = true));
  await app.picture(1);
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test.describe(() => {
  test.use({ allowedErrors: /A shader failed to link/ });

  test("a shader that does not link is reported", async ({ app, page }) => {
    await page.addInitScript(() => {
      const { shaderSource } = WebGL2RenderingContext.prototype;
      WebGL2RenderingContext.prototype.shaderSource = function (shader, source) {
        shaderSource.call(this, shader, source.replace("flat out vec4 widths", "flat out vec4 other"));
      };
    });
    await app.open(SMALL_CASE);
    await expect(page.getByRole("alert").first()).toContainText("could not build the program");
  });
});

test("the theme does not depend on reading pixels, and a scrambled export is refused", async ({
  app,
  page,
}) => {
  await app.open(SMALL_CASE);
  const honest = await app.picture(1);
  await page.addInitScript(() => {
    const { getImageData } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.getImageData = function (...box) {
      const image = getImageData.apply(this, box);
      // The test itself reads the panes.
      if (!this.canvas.isConnected) image.data.fill(77);
      return image;
    };
  });
  await page.reload();
  await expect.poll(async () => (await app.pixels(1)).checksum).toBe(honest);
  await app.button("Export").click();
  await app.button("Export PNG").click();
  await expect(page.getByRole("dialog")).toContainText("scrambles");
});

test("of 20 frames on a page, only those in sight solve and hold a context", async ({ page, baseURL }) => {
  const frame = `<iframe src="./${SMALL_CASE}&embed=on" style="display: block; width: 700px; height: 500px; margin-bottom: 800px"></iframe>`;
  await page.route("**/week2.html", (route) =>
    route.fulfill({ contentType: "text/html", body: `<link rel="icon" href="data:,">${frame.repeat(20)}` }),
  );
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    const { postMessage } = Worker.prototype;
    window.used = { contexts: [], messages: 0 };
    HTMLCanvasElement.prototype.getContext = function (kind, options) {
      const context = getContext.call(this, kind, options);
      if (kind === "webgl2") window.used.contexts.push(context);
      return context;
    };
    Worker.prototype.postMessage = function (...parts) {
      window.used.messages++;
      postMessage.apply(this, parts);
    };
  });
  const indicesOf = () =>
    page.evaluate(() => {
      const used = Array.from({ length: window.length }, (_, k) => window[k].used);
      const where = (holds) => used.flatMap((each, k) => (holds(each) ? k : []));
      return {
        holding: where(({ contexts }) => contexts.some((gl) => !gl.isContextLost())),
        solved: where(({ messages }) => messages > 0),
      };
    });
  await page.goto(`${baseURL}week2.html`);
  const seen = new Set();
  for (const index of [0, 19, 0]) {
    const element = page.locator("iframe").nth(index);
    await element.evaluate((iframe) => iframe.scrollIntoView());
    await expect(element.contentFrame().locator("canvas[data-drawn]").first()).toBeVisible();
    seen.add(index);
    await expect.poll(indicesOf).toEqual({ holding: [index], solved: [...seen] });
  }
});

test("a pane says that it has no picture yet", async ({ app, page }) => {
  await page.addInitScript(() => {
    const { clientWaitSync } = WebGL2RenderingContext.prototype;
    WebGL2RenderingContext.prototype.clientWaitSync = function (...parts) {
      return window.isFast ? clientWaitSync.apply(this, parts) : this.TIMEOUT_EXPIRED;
    };
  });
  await page.goto(`./${SMALL_CASE}`);
  const word = page.getByText("Drawing the picture…").last();
  await expect(app.readout("unknowns")).toHaveText("769");
  await expect(word).toBeVisible();
  await page.evaluate(() => (window.isFast = true));
  await app.picture(1);
  await expect(word).toBeHidden();
});

test("a drag without a GPU ends in the sharp picture", async ({ app, page }) => {
  await app.open(SMALL_CASE);
  await app.drag(app.slider("x₀"), 30, 0, 12);
  await app.settled();
  const dragged = await app.picture(1);
  await expect.poll(() => app.link().x0).toBeDefined();
  await page.reload();
  await app.settled();
  expect(await app.picture(1)).toBe(dragged);
});
