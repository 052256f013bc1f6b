import { expect, test } from "./support/app.ts";

test("on the first screen each slider visibly changes the pressure", async ({ app, page }) => {
  await app.open();
  await expect(page.getByRole("combobox", { name: "Scene" })).toHaveValue("stream");
  expect((await app.pixels(1)).coloured).toBeGreaterThan(0.3);
  /** The share of the pane that has clearly changed its colour since the last call. */
  const change = () =>
    app.canvas(1).evaluate((canvas: HTMLCanvasElement & { last?: Uint8ClampedArray }) => {
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      const changed = data.filter((green, at) => at % 4 === 1 && Math.abs(green - canvas.last?.[at]) > 12);
      canvas.last = data;
      return (4 * changed.length) / data.length;
    });
  await change();
  for (const [symbol, value] of Object.entries({ "x₀": "0.15", H: "1/3", γ: "1" })) {
    await app.type(symbol, value);
    await app.settled();
    expect(await change(), symbol).toBeGreaterThan(0.1);
  }
  await app.button("The paper’s Example 2").click();
  await expect(page.getByRole("combobox", { name: "Scene" })).toHaveValue("circle");
});

test("a link opens the circle, and each slider changes picture and numbers", async ({ app, page }) => {
  await app.open("#v=1");
  expect(await app.number("unknowns")).toBe(2638);
  expect(await app.number("aspect")).toBe(1900);
  expect(await app.number("pressureL2")).toBeCloseTo(1.12, 2);
  expect(await app.number("residual")).toBeLessThan(1e-10);
  await expect(page.getByText("Worst aspect ratio, up to 1,900")).toBeVisible();
  const layout = () =>
    Promise.all([app.canvas(1), app.slider("γ"), app.readout("residual")].map((part) => part.boundingBox()));
  const before = await layout();
  await app.expectAccessible();

  const mesh = await app.picture(0);
  await app.slider("x₀").fill("0.014");
  expect(await app.number("aspect")).toBe(497);
  await app.picture(0, mesh);

  const pressure = await app.picture(1);
  await app.slider("H").press("ArrowLeft");
  await expect(app.box("H")).toHaveValue("1/7");
  expect(await app.number("unknowns")).toBeLessThan(2200);
  const coarser = await app.picture(1, pressure);

  await app.slider("γ").press("Home");
  await expect(app.box("γ")).toHaveValue("10⁻⁸");
  expect(await app.number("pressureL2")).toBeGreaterThan(100);
  await app.picture(1, coarser);
  await expect(page.getByText("Errors swamp the pressure")).toBeVisible();
  expect(await layout()).toEqual(before);

  await app.button("Reset").click();
  await app.button("Previous sliver").click();
  await expect(app.box("x₀")).toHaveValue("0.004968");
  await page.getByRole("radio", { name: "S₂" }).check();
  await app.type("γ", "0.04");
  expect(await app.number("pressureH1")).toBe(225);
  await expect(page.getByText("A false step")).toBeVisible();
  await app.button("Next sliver").click();
  expect(await app.number("aspect")).toBeGreaterThan(1e4);
});

test("bad input is named, and no picture passes for it", async ({ app, page }) => {
  await app.open("?H=1/4");
  await app.type("H", "0,3");
  await expect(page.getByRole("alert")).toContainText("The nearest that do are 1/3 and 2/7");
  await app.type("H", " 1 / 3 ");
  await expect(page.getByRole("alert")).toHaveCount(0);

  await app.drag(app.button("Move the obstacle").first(), 140, 0);
  await expect(page.getByRole("alert").first()).toContainText("touches or crosses the right boundary");
  await expect(app.readout("pressureL2")).toHaveText("–");
  await expect(app.canvas(1)).toHaveCSS("filter", "grayscale(1)");
  await app.drag(app.button("Move the obstacle").first(), -120, 0);
  expect(await app.number("pressureL2")).toBeGreaterThan(0);
  await expect(app.canvas(1)).toHaveCSS("filter", "none");

  await app.type("γ", "0");
  await expect(page.getByRole("alert").first()).toContainText("not determined");
  await app.type("H", "1/512");
  await expect(page.getByRole("alert").first()).toContainText("the limit is");
});
