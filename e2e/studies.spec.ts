import { readFile } from "node:fs/promises";
import { expect, test } from "./support/app.ts";

const row = (page, name) => page.getByRole("row").filter({ has: page.getByRole("button", { name }) });

async function saved(page, name) {
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name }).first().click(),
  ]);
  return readFile(await download.path(), "utf8");
}

test("Table 2 fills in beside the paper's values, and a row opens in Explore", async ({ app, page }) => {
  await app.open("#view=studies&study=table2");
  const coarsest = row(page, "Open Stabilisation S, γ = 0.01, H 1/4");
  await expect(coarsest.getByRole("cell").nth(6)).toHaveText("3.33");
  await expect(coarsest.getByRole("cell").nth(7)).toHaveText("3.351");
  await expect(row(page, "Open Stabilisation S₂, γ = 0.16, H 1/32")).toContainText("2.261");
  await app.expectAccessible();

  await row(page, "Open Stabilisation S₂, γ = 0.16, H 1/8").getByRole("cell").nth(1).click();
  await expect.poll(() => app.link()).toEqual({ v: "1", H: "1/8", x0: "0", stab: "S2", gamma: "0.16" });
  await app.picture(1);
  await page.goBack();
  await expect(coarsest).toContainText("3.351");
});

test("choices are kept in the link, and tables and plots can be saved", async ({ app, page }) => {
  await app.open("#view=studies&study=table3");
  await page.getByRole("radio", { name: "As printed" }).check();
  await expect.poll(() => app.link().study).toBe("table3,reading:printed");
  await page.reload();
  await app.settled();
  await expect(page.getByRole("radio", { name: "As printed" })).toBeChecked();
  expect(await saved(page, /^Save as CSV/)).toMatch(/^0\.006,0\.006,0\.00585,0\.005\d+,/m);
  expect(await saved(page, /^Save as LaTeX/)).toContain(String.raw`$1.65\cdot 10^{-9}$`);

  const svg = await saved(page, /^Save as SVG/);
  expect(svg).toContain("paper, placed as printed");
  const curvePixels = await page.evaluate(async (text) => {
    const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(text)}` });
    await image.decode();
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, image.width, image.height);
    return data.filter((red, i) => i % 4 === 0 && data[i + 2] - red > 100).length;
  }, svg);
  expect(curvePixels).toBeGreaterThan(1000);
});

test("a point opens by pointer or keyboard, with the study's field", async ({ app, page }) => {
  await app.open("#view=studies&study=stability");
  const plot = page.getByRole("application").first();
  await plot.focus();
  for (const key of ["ArrowRight", "ArrowDown", "ArrowLeft"]) await page.keyboard.press(key);
  await expect(plot).toContainText("thin = 0.3");
  await page.keyboard.press("Enter");
  await expect
    .poll(() => app.link())
    .toMatchObject({ scene: "layers", stab: "S2", thin: "0.3", field: "worstMode" });

  await app.button("Studies").click();
  const { x, y, height } = await plot.locator(".plot-pen-1").last().boundingBox();
  await page.mouse.click(x + 3, y + height - 3);
  await expect.poll(() => app.link()).toMatchObject({ stab: "S2", thin: "0.00001" });
});

test("a long study shows its progress, stops when cancelled and can go on", async ({ app, page }) => {
  await page.goto("./#view=studies&study=sweep");
  const status = page.locator("main").getByRole("status");
  await expect(status).toHaveText(/Computing: [1-9]/);
  await app.button("Cancel").click();
  await expect(status).toHaveText(/^Cancelled/);
  const progress = () => page.getByRole("progressbar").evaluate((bar) => bar.value);
  const before = await progress();
  await app.button("Resume").click();
  await expect.poll(progress).toBeGreaterThan(before);
});

test("on a phone, a study past the size limit and a bad link say so at once", async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await app.open("#view=studies&study=orders,finest:1/64,colour:red");
  await expect(page.locator("main").getByRole("status")).toContainText(
    "size limit at degree 3 with H = 1/64",
  );
  await expect(page.getByText('This study has no choice "colour"')).toBeVisible();
  await page.getByRole("combobox", { name: "Study" }).selectOption("table3");
  await expect(row(page, /x₀ 0\.005$/).last()).toContainText("1900");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});

test("Which method? gives verdicts, shows the picture behind a number, and opens its case", async ({
  app,
  page,
}) => {
  await page.goto("./#view=studies&study=methods");
  const leak = app.button("S, A narrow gap: wrong. Show the pictures");
  await expect(leak.locator("img")).toBeVisible({ timeout: 60_000 });
  await leak
    .locator("xpath=../following-sibling::td[2]")
    .locator("[data-score=infSupL2][data-opens]")
    .click();
  const dialog = page.getByRole("dialog");
  await expect(dialog).toContainText("differs from lubrication theory by 77%");
  await expect(dialog).toContainText("the classical norm. Stability");
  await app.button("Next method").click();
  await app.button("Open in Explore").click();
  await expect.poll(() => app.link()).toMatchObject({ scene: "gap", stab: "S2", field: "worstModeL2" });
});
