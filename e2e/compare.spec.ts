import { expect, test } from "./support/app.ts";

test.use({ colorScheme: "dark" });

test("Compare shows S_cip oscillating beside S, until all jumps are kept", async ({ app, page }) => {
  await app.open("?view=compare");
  await expect(page.getByRole("combobox", { name: "Scene" })).toHaveValue("layers");
  await expect(page.getByRole("group", { name: "Pane 2" })).toContainText("4γ = 0.04");
  await expect(app.box("γ")).toHaveValue("0.01");
  const errorOfS = await app.number("pressureL2", 0);
  expect(await app.number("pressureL2", 1)).toBeGreaterThan(4 * errorOfS);
  const oscillating = await app.picture(1);
  expect(await app.picture(0)).not.toBe(oscillating);
  await app.expectAccessible();

  await app.button("Lock the scale").click();
  const { lock } = app.link();
  await page.getByRole("switch", { name: "Jumps between patches" }).check();
  expect(await app.number("pressureL2", 0)).toBe(errorOfS);
  expect(await app.number("pressureL2", 1)).toBeCloseTo(6.5, 1);
  await app.picture(1, oscillating);
  await expect(page.getByRole("textbox", { name: "Limit of the scale" })).toHaveValue(lock.split(",")[1]);

  await app.button("Add pane").click();
  await app.button("Add pane").click();
  await expect(app.button("Add pane")).toBeDisabled();
  expect(app.link().panes).toBe("S,Scip,S2,exact");
  await app.picture(3);

  await page.getByRole("combobox", { name: "Scene" }).selectOption("circle");
  await app.button("See them differ on thin layers").click();
  await expect(page.getByRole("heading", { name: "Thin layers" })).toBeVisible();
});
