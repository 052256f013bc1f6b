import { expect, test } from "./support/app.ts";

const numbersOf = (text: string) => text.split(",").map(Number);

test("the probe and the line cut read all panes of Compare, on surfaces", async ({ app, page }) => {
  await app.open("?view=compare&H=1/4");
  const card = page.getByRole("region", { name: "Probe reading" });
  await app.canvas(1).hover();
  await expect(card.getByRole("rowheader")).toHaveText(["S", "Scip", "Exact"]);
  await expect(card).toContainText("Anisotropic quadrilateral");
  expect(app.link().probe).toBeUndefined();

  await app.button("Probe").press("Enter");
  await expect(page.getByRole("application", { name: /^Probe/ })).toBeFocused();
  // Up from y = −0.56: the edge between two patches, then the middle of the thin row.
  await page.keyboard.press("ArrowUp");
  await page.keyboard.press("ArrowUp");
  await expect.poll(() => app.link().probe).toBe("-0.32,-0.499875");
  await expect(card).toContainText(/Aspect\s*500/);
  await expect(card).toContainText(/2.50·10⁻⁴ here, 0.250 across/);
  await expect(card).toContainText("mean term × 0.01");

  await app.button("Line cut").click();
  const curves = page.getByRole("region", { name: "Line cut" }).locator("g[clip-path] path");
  await expect(curves).toHaveCount(3);
  await app.expectAccessible();
  await page.keyboard.press("Escape");
  await expect(card).toBeHidden();
  const before = await curves.first().getAttribute("d");
  await app.drag(app.button("Move the line cut").first(), 30, 12, 2);
  await expect(curves.first()).not.toHaveAttribute("d", before);
  const [x1, y1, x2, y2] = numbersOf(app.link().lineCut);
  expect([x1 > -0.3, y1, x2, y2]).toEqual([true, -1, x1, 1]);
});

test("a play is one history entry, and leaves a pinned result alone", async ({ app, page }) => {
  await app.open("?view=compare&H=1/2&surface=off");
  await app.button("Pin pane 1").click();
  await expect.poll(() => app.link().panes).toBe("pinned,S,Scip");
  await expect(app.readout("pressureL2")).toHaveCount(3);
  const pinned = await app.number("pressureL2", 0);
  const entries = () => page.evaluate(() => history.length);
  const before = await entries();

  await app.button("Play γ").click();
  await expect.poll(async () => Number(app.link().gamma ?? 1)).toBeLessThan(0.007);
  await app.box("γ").click();
  await expect(app.button("Play γ")).toBeVisible();
  expect(await entries()).toBe(before + 1);
  expect(await app.number("pressureL2", 0)).toBe(pinned);
  expect(await app.number("pressureL2", 1)).not.toBe(pinned);
  await expect(page.getByRole("group", { name: "Pane 1" })).toContainText("Pinned at γ = 0.01. S now has");

  await page.goBack();
  await expect(app.box("γ")).toHaveValue("0.01");
  await app.button("Pin pane 1").click();
  await expect.poll(() => Object.keys(app.link())).toEqual(["v", "view", "H", "surface"]);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, colorScheme: "dark" });

  test("a tap puts the probe down, and the patch lab snaps to corners", async ({ app, page }) => {
    await app.open("?H=1/4");
    await app.canvas(1).tap({ position: { x: 130, y: 140 } });
    await expect(page.getByRole("region", { name: "Probe reading" })).toBeInViewport({ ratio: 1 });
    expect(numbersOf(app.link().probe).map(Math.sign)).toEqual([-1, 1]);
    await app.button("Remove the probe").tap();

    await app.button("Patch lab").tap();
    await app.button("Adjacent edges").tap();
    const figure = page.getByRole("img", { name: /^The patch/ });
    const side = (await figure.boundingBox()).width / 1.6;
    await app.drag(figure.getByText("A", { exact: true }), 3, -0.13 * side);
    await expect(app.button("Corner and edge")).toHaveAttribute("aria-pressed", "true");
    await app.drag(figure.getByText("B", { exact: true }), 0.13 * side, 3);
    await expect(app.button("Opposite corners")).toHaveAttribute("aria-pressed", "true");
    expect(app.link().patchLab).toBe("3,1");
    expect(await app.number("angle")).toBe(90);
    await app.expectAccessible();
  });
});
