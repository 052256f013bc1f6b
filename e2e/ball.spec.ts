import { expect, test } from "./support/app.ts";

test("the ball's frames can be played, stepped and scrubbed, and a link returns to one", async ({
  app,
  page,
}) => {
  await app.open("#scene=ball&H=1/4&end=0.2&time=0.1&field=velocity");
  await expect(app.readout("frames")).toHaveText("21");
  await expect(app.readout("t")).toHaveText("0.1");
  expect(await app.number("velocityNorm")).toBeCloseTo(1, 1);
  await expect(page.getByText(/is 1\d\.\d% smaller than at rest/)).toBeVisible();
  await app.expectAccessible();

  const velocity = await app.picture(1);
  await app.button("Next frame").click();
  await expect(app.readout("t")).toHaveText("0.11");
  const next = await app.picture(1, velocity);
  await app.button("Material grid").click();
  const bare = await app.picture(1, next);
  await page.getByRole("combobox", { name: "Field of the second pane" }).selectOption("Solid stress");
  await app.picture(1, bare);
  await expect(page.getByText("times the shear modulus")).toBeVisible();

  await page.getByRole("slider", { name: "Time", exact: true }).fill("0.172");
  await expect.poll(() => app.link().time).toBe("0.17");
  await app.button("Play").click();
  await expect(app.readout("t")).toHaveText("0.2");
  await expect.poll(() => app.link().time).toBeUndefined();
  await expect(app.button("Play")).toBeVisible();

  await page.getByRole("switch", { name: "Project the old velocity" }).uncheck();
  await expect(page.getByRole("region", { name: "Plots over time" })).toContainText("not projected");
});

test("a run that stops keeps its frames, and says why", async ({ app, page }) => {
  await app.open("#scene=ball&H=1/4&x0=0.5&time=0");
  await expect(page.getByText(/Stopped at t = .*about to reach the outlet/)).toBeVisible();
  expect(await app.number("frames")).toBeGreaterThan(5);

  await app.type("x₀", "0.58");
  await expect(page.getByRole("alert").first()).toContainText("away from the outlet");
  await expect(app.button("Play")).toBeDisabled();

  await app.type("Δt", "0.0001");
  await app.type("x₀", "0");
  await expect(app.readout("time")).toContainText("s");
  await app.button("Stop computing").click();
  await expect(app.button("Compute again")).toBeVisible();
  expect(await app.number("frames")).toBeGreaterThan(1);
});
