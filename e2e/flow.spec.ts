import { expect, test } from "./support/app.ts";

const tracerPixels = (page) => page.getByTestId("tracers").evaluate((canvas) => canvas.toDataURL());

test("the channel follows the Reynolds slider and the dragged obstacle, and its tracers move", async ({
  app,
  page,
}) => {
  await app.open("?view=flow&H=1/4");
  await expect(page.getByText("The steady solution")).toBeVisible();
  const drag = await app.number("drag");
  expect(await app.number("lift")).toBe(0);
  const first = await app.picture(0);

  const moving = await tracerPixels(page);
  await expect.poll(() => tracerPixels(page)).not.toBe(moving);
  await page.emulateMedia({ reducedMotion: "reduce" });
  const overFrames = () =>
    page.getByTestId("tracers").evaluate(async (canvas: HTMLCanvasElement) => {
      const before = canvas.toDataURL();
      for (let frame = 0; frame < 4; frame++) await new Promise(requestAnimationFrame);
      return canvas.toDataURL() === before ? "still" : "moving";
    });
  await expect.poll(overFrames).toBe("still");
  await app.expectAccessible();
  await page.getByRole("switch", { name: "Tracers" }).uncheck();
  await expect(page.getByTestId("tracers")).toHaveCount(0);

  await app.slider("Re").press("Home");
  expect(await app.number("drag")).toBeLessThan(0.9 * drag);
  const stokes = await app.picture(0, first);
  await app.drag(app.button("Move the obstacle"), 150, -30);
  expect(Math.abs(await app.number("lift"))).toBeGreaterThan(0.01);
  expect(Number(app.link().x0)).toBeGreaterThan(0.5);
  const moved = await app.picture(0, stokes);

  await page.getByRole("combobox", { name: "Field" }).selectOption("vorticity");
  await app.picture(0, moved);
});

test("a typed shape is checked, solved and kept in the link", async ({ app, page }) => {
  await app.open("?view=flow&H=1/4&reynolds=0&tracers=off");
  const circle = await app.number("drag");
  await page.getByRole("radio", { name: "Ellipse" }).check();
  const ellipse = await app.number("drag");
  expect(ellipse).toBeLessThan(circle);

  const box = page.getByRole("textbox", { name: "Formula of the obstacle" });
  const enter = async (text) => {
    await box.fill(text);
    await box.press("Enter");
  };
  await enter("x² + <b>z</b> = 0.16");
  await expect(page.getByRole("alert")).toContainText('Character 7: "b" is not known');
  await expect(page.getByRole("alert").locator("mark")).toHaveText("b");
  await expect(box).toHaveValue("x² + <b>z</b> = 0.16");
  expect(await app.number("drag")).toBe(ellipse);

  await enter("|x − 2| < 0.3");
  await expect(page.getByRole("alert")).toContainText("seals the inflow off");

  await enter("X² + Y² = 0.16");
  expect(await app.number("drag")).toBe(circle);
  await expect.poll(() => app.link().shape).toBe("X² + Y² = 0.16");
  await page.reload();
  await expect(box).toHaveValue("X² + Y² = 0.16");
  expect(await app.number("drag")).toBe(circle);
});

test("the benchmarks show our values beside the published ones", async ({ app, page }) => {
  await app.open("?view=flow&scene=dfg&H=1/4&tracers=off");
  await expect(page.getByRole("row", { name: /^Drag/ })).toContainText("5.57953523");
  expect(await app.number("drag")).toBeCloseTo(5.58, 1);
  expect(await app.number("pressureDifference")).toBeCloseTo(0.1175, 2);
  await app.picture(0);
  await app.expectAccessible();
});

test("Compare solves a turned obstacle in the channel", async ({ app }) => {
  await app.open("?view=compare&scene=channel&H=1/4&shape=ellipse&angle=-30");
  expect(await app.number("lift", 0)).toBeGreaterThan(1);
  expect(await app.number("lift", 1)).toBeGreaterThan(1);
  await app.picture(1);
});
