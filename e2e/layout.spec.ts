import type { Page } from "@playwright/test";
import { expect, test } from "./support/app.ts";

const FLAT = "scene=layers&H=1/4&field=velocity&leftField=velocity&surface=off&overlays=";
const STEP = `view=compare&${FLAT}&lesson=jumps`;

/** The share of the window that is painted in the velocity's colours, without the colour bars. */
function domainShare(page: Page) {
  return page.locator("main section canvas").evaluateAll((canvases: HTMLCanvasElement[]) => {
    let area = 0;
    for (const canvas of canvases) {
      const { left, right, top, bottom } = canvas.getBoundingClientRect();
      const stage = canvas.closest("main > div").getBoundingClientRect();
      const isWhole = left >= 0 && right <= innerWidth + 1 && top >= stage.top && bottom <= stage.bottom + 1;
      if (!isWhole || !canvas.checkVisibility({ visibilityProperty: true })) continue;
      const { data, width, height } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      const isColoured = (x: number, y: number) => {
        const pixel = data.subarray(4 * (y * width + x), 4 * (y * width + x) + 3);
        return Math.max(...pixel) - Math.min(...pixel) > 40;
      };
      const [x, y] = [width >> 1, height >> 1];
      const reach = (dx: number, dy: number, k = 1) =>
        isColoured(x + k * dx, y + k * dy) ? reach(dx, dy, k + 1) : k;
      area += (reach(1, 0) + reach(-1, 0) - 1) * (reach(0, 1) + reach(0, -1) - 1);
    }
    return area / (innerWidth * innerHeight);
  });
}

for (const [name, width, height, link, least] of [
  ["Explore on a desk", 1440, 900, FLAT, 0.42],
  ["Explore on a phone", 390, 844, FLAT, 0.3],
  ["Explore on a phone held sideways", 844, 390, FLAT, 0.25],
  [
    "four panes with a line cut",
    1280,
    720,
    `view=compare&${FLAT}&panes=S,S2,Scip,exact&lineCut=0,-1,0,1`,
    0.17,
  ],
  ["a presented step with two panes", 1280, 720, `${STEP}&step=3`, 0.36],
  ["a presented step with three panes", 1280, 720, `${STEP}&step=1&panes=S,S2,Scip`, 0.36],
] as const) {
  test(`in ${name}, the domain takes ${Math.round(100 * least)}% of the window`, async ({ app, page }) => {
    await page.setViewportSize({ width, height });
    await app.open(`#${link}`);
    if (link.includes("lesson")) await page.keyboard.press("p");
    await expect.poll(() => domainShare(page)).toBeGreaterThanOrEqual(least);
    for (const symbol of ["x₀", "H", "γ"]) await expect(app.slider(symbol)).toBeInViewport({ ratio: 0.99 });
  });
}

test("a presented step shows its own controls, and the rest when asked", async ({ app, page }) => {
  await app.open("#lesson=jumps&step=3");
  await page.keyboard.press("p");
  const scene = page.getByRole("combobox", { name: "Scene" });
  const rest = [scene, app.readout("residual"), app.readout("time")];
  for (const part of rest) await expect(part).toBeHidden();
  await expect(page.getByRole("switch", { name: "Jumps between patches" })).toBeInViewport();
  await expect(app.slider("thin")).toBeInViewport();
  await expect(page.getByRole("img", { name: /^Colour bar of all panes/ })).toBeInViewport();
  await app.button("More").click();
  for (const part of rest) await expect(part).toBeInViewport();
});

test("a phone has the other picture a tap away, and the probe's card covers neither", async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await app.open("#scene=circle&H=1/4&probe=0.6,0.1");
  await expect(app.canvas(0)).toBeHidden();
  await page.getByRole("radio", { name: "Aspect ratio" }).check();
  await expect(app.canvas(1)).toBeHidden();
  const card = page.getByRole("region", { name: "Probe reading" });
  await expect(card).toBeInViewport();
  const picture = await app.canvas(0).boundingBox();
  expect((await card.boundingBox()).y).toBeGreaterThan(picture.y + picture.height);
  await app.expectAccessible();

  await page.setViewportSize({ width: 844, height: 390 });
  await expect(app.canvas(1)).toBeVisible();
  await expect(card).toBeInViewport();
  const { x, width } = await card.boundingBox();
  expect(x + width).toBeLessThanOrEqual((await app.canvas(0).boundingBox()).x);
});

test("Compare opens with thick rows, and its wipe shows two panes as one picture", async ({ app, page }) => {
  await app.open("#H=1/4");
  await app.button("Compare").click();
  const [first, second] = [1, 2].map((k) => page.getByRole("group", { name: `Pane ${k}` }).locator("canvas"));
  await expect(second).toHaveAccessibleName(/Thin rows exaggerated/);
  await app.button("Wipe").click();
  await expect(second).toHaveAccessibleName(/A flat view/);
  expect(await second.boundingBox()).toEqual(await first.boundingBox());

  const divider = page.getByRole("slider", { name: /^Divider/ });
  const { x, y } = await divider.boundingBox();
  const paneThere = () =>
    page.evaluate(
      ([x, y]) => document.elementFromPoint(x, y).closest("[role=group]").ariaLabel,
      [x + 50, y + 99],
    );
  expect(await paneThere()).toBe("Pane 2");
  await app.drag(divider, 100, 0);
  expect(await paneThere()).toBe("Pane 1");
  await divider.press("ArrowLeft");
  await expect.poll(() => Number(app.link().wipe)).toBeGreaterThan(0.6);
  await app.expectAccessible();
});

test("the ball's plots show on a projector without scrolling", async ({ app, page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await app.open("#scene=ball&H=1/4&end=0.05&time=0.05");
  for (const part of [page.getByRole("region", { name: "Plots over time" }), app.canvas(0), app.canvas(1)])
    await expect(part).toBeInViewport({ ratio: 0.99 });
});
