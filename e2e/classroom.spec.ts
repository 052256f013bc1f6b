import { encode } from "uqr";
import { expect, test } from "./support/app.ts";

test("Share shows the link as a QR code, warns of loopback, and copies without the clipboard API", async ({
  app,
  page,
}) => {
  await page.addInitScript(() => {
    delete Navigator.prototype.clipboard;
    addEventListener("copy", () => (window.copied = document.activeElement.value));
  });
  await app.open("#H=1/2&gamma=0.3");
  await app.button("Share").click();
  await expect(page.getByText("Phones cannot reach this address")).toBeVisible();
  await app.button("Copy the link").click();
  await expect(page.getByText("Copied.")).toBeAttached();
  const link = await page.evaluate(() => window.copied);
  expect(link).toMatch(/\/course\/anisolab\/#v=1&H=1\/2&gamma=0.3$/);
  const shown = await page.getByRole("img", { name: /QR/ }).evaluate((svg) => {
    const places = [...Array(svg.viewBox.baseVal.width).keys()];
    return places.map((y) => places.map((x) => svg.firstChild.isPointInFill(new DOMPoint(x + 0.5, y + 0.5))));
  });
  expect(shown).toEqual(encode(link, { ecc: "L", boostEcc: true, border: 4 }).data);
});

test("the code for a course page gives a live frame that leaves the page's history alone", async ({
  app,
  page,
}) => {
  await app.open("#scene=layers&H=1/2");
  await app.button("Share").click();
  const code = await page.getByRole("textbox", { name: "Code for a course page" }).inputValue();
  await page.route("**/week1.html", (route) =>
    route.fulfill({ contentType: "text/html", body: `<link rel="icon" href="data:,">${code}` }),
  );
  await page.goto("week1.html");
  const entries = await page.evaluate(() => history.length);
  const frame = page.frameLocator("iframe");
  await frame.getByRole("textbox", { name: /^H,/ }).fill("1/8");
  await page.keyboard.press("Enter");
  await expect(frame.locator("[data-readout=unknowns]")).toHaveText("3,073");
  await expect(frame.getByRole("navigation", { name: "Views" })).toBeHidden();
  await expect(frame.getByRole("link", { name: /own tab/ })).toHaveAttribute(
    "href",
    /#v=1&scene=layers&H=1\/8$/,
  );
  expect(await page.evaluate(() => history.length)).toBe(entries);
});

test("keys work the app, and presenter mode fills the screen with larger type", async ({ app, page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await app.open("#H=1/2");
  const press = (key) => page.keyboard.press(key);
  const typeSize = () => page.evaluate(() => parseFloat(getComputedStyle(document.body).fontSize));
  const usual = await typeSize();
  await app.button("Presenter mode").click();
  await page.waitForFunction(() => document.fullscreenElement);
  expect(await typeSize()).toBeCloseTo(1.25 * usual);
  for (const part of [app.slider("γ"), app.canvas(1), app.readout("pressureL2")])
    await expect(part).toBeInViewport({ ratio: 0.99 });
  await page.mouse.move(100, 700);
  await press("PageDown");
  await expect(app.button("Share")).not.toBeInViewport();
  await page.mouse.move(640, 2);
  await expect(app.button("Share")).toBeInViewport();
  await page.evaluate(() => document.exitFullscreen());
  await expect.poll(typeSize).toBe(usual);

  for (const key of ["x", "ArrowRight", "n", "+", "t"]) await press(key);
  await expect.poll(() => app.link()).toMatchObject({ x0: "0.006", camera: "zoom:2" });
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  await app.box("γ").press("2");
  await press("Escape");
  await app.slider("γ").press("?");
  await page.getByRole("dialog").getByRole("switch").uncheck();
  await press("Escape");
  await press("2");
  await expect(app.button("Explore")).toHaveAttribute("aria-current", "page");
  await app.button("Keyboard shortcuts").click();
  await page.getByRole("dialog").getByRole("switch").check();
  await press("Escape");
  await press("2");
  await expect(app.button("Compare")).toHaveAttribute("aria-current", "page");
});

test.describe(() => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("on a phone the top bar fits, and a pinch zooms the picture and not the page", async ({
    app,
    page,
  }) => {
    await app.open("#scene=layers&H=1/2");
    for (const button of await page.getByRole("banner").getByRole("button").all())
      await expect(button).toBeInViewport({ ratio: 1 });
    const { x, y, width, height } = await app.canvas(1).boundingBox();
    const session = await page.context().newCDPSession(page);
    const touch = (type, gap) =>
      session.send("Input.dispatchTouchEvent", {
        type,
        touchPoints: gap
          ? [-1, 1].map((side, id) => ({ id, x: x + width / 2 + side * gap, y: y + height / 2 + side * gap }))
          : [],
      });
    await touch("touchStart", 20);
    for (const gap of [30, 45, 60]) await touch("touchMove", gap);
    await touch("touchEnd");
    await expect.poll(() => Number(/zoom:([\d.]+)/.exec(app.link().camera)?.[1])).toBeCloseTo(3, 1);
    expect(await page.evaluate(() => visualViewport.scale)).toBe(1);
  });
});
