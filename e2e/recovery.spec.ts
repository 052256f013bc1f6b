import { expect, test } from "./support/app.ts";

test.describe(() => {
  test.use({ allowedErrors: /Provoked crash/ });

  test("a crashed worker and a lost context both recover", async ({ app, page }) => {
    await page.addInitScript(() => {
      const { getContext } = HTMLCanvasElement.prototype;
      HTMLCanvasElement.prototype.getContext = function (kind, options) {
        const context = getContext.call(this, kind, options);
        if (kind === "webgl2") window.gl = context;
        return context;
      };
    });
    await app.open("?scene=layers&H=1/4");
    const first = await app.picture(1);
    const [crashing] = page.workers();
    await crashing.evaluate(() => {
      self.onmessage = () => {
        throw new Error("Provoked crash");
      };
    });
    await app.type("H", "1/8");
    expect(await app.number("unknowns")).toBe(3073);
    await expect.poll(() => page.workers().includes(crashing)).toBe(false);
    const second = await app.picture(1, first);

    await page.evaluate(() => window.gl.getExtension("WEBGL_lose_context").loseContext());
    await app.type("H", "1/2");
    await app.picture(1, second);
    expect(await page.evaluate(() => window.gl.isContextLost())).toBe(false);
  });
});

test("a phone without WebGL2 is told so, and keeps its sliders and numbers", async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, options) {
      return kind === "webgl2" ? null : getContext.call(this, kind, options);
    };
  });
  await app.open("#v=1");
  await expect(page.getByRole("alert").first()).toContainText("WebGL2");
  for (const part of [app.slider("x₀"), app.slider("H"), app.slider("γ"), app.readout("pressureL2")])
    await expect(part).toBeInViewport({ ratio: 1 });
  expect(await app.number("unknowns")).toBe(2638);
  await app.button("Scene and display").click();
  await page.getByText("More settings").click();
  await app.expectAccessible();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});
