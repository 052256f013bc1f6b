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

test("a long channel warns, and one click gives Poiseuille's pressure", async ({ app, page }) => {
  await app.open("#H=1/2");
  const chooser = page.waitForEvent("filechooser");
  await app.button("Open a mesh…").click();
  await (await chooser).setFiles("src/io/fixtures/cases/long-channel.msh");
  await page.getByRole("radio", { name: "Flow" }).check();
  const notice = page.getByRole("status").filter({ hasText: "This pressure cannot be trusted" });
  await expect(notice).toContainText("80%");
  expect(await app.number("sensitivity")).toBe(80);
  expect(await app.number("meanPressure")).toBeCloseTo(8001, -1);

  await page.getByRole("main").getByRole("button", { name: "Check with Taylor-Hood" }).click();
  await expect(app.readout("meanPressure").nth(1)).toHaveText("40,000");
  expect(await app.number("pressureChange")).toBe(80);
  await app.picture(2);
  await expect(page.getByRole("rowgroup", { name: "inlet" }).getByRole("row", { name: /^TH/ })).toContainText(
    "40,000",
  );
  await expect(app.button("Check with Taylor-Hood")).toHaveCount(0);
  await app.expectAccessible();
});

test("typed weights are solved live, and a pane takes a γ of its own", async ({ app, page }) => {
  await app.open("#view=compare&H=1/4&surface=off&panes=S,S");
  await page.getByRole("combobox", { name: "Method of pane 2" }).selectOption("own");
  const errorOfS = await app.number("pressureL2", 0);
  expect(await app.number("pressureL2", 1)).toBe(errorOfS);

  const weights = page.getByRole("textbox", { name: "Weights of your own method" });
  await weights.fill("mean: 10 H^2 hx");
  await expect(page.getByRole("alert")).toContainText("Character 14");
  await weights.fill("mean: -H^2 h_n");
  await expect(page.getByRole("alert")).toContainText("is negative");
  await weights.fill("mean: 10 H^2 h_n");
  const stronger = await app.number("pressureL2", 1);
  expect(stronger).not.toBe(errorOfS);

  await app.button("γ = 0.01").first().click();
  await page.keyboard.type("0.1\n");
  expect(await app.number("pressureL2", 0)).toBe(stronger);
  await expect.poll(() => app.link()).toMatchObject({ panes: "S:0.1,own", weights: "mean: 10 H^2 h_n" });
  await app.button("Show the paper's three").click();
  await expect.poll(() => app.link().panes).toBe("S,S2,Scip");
});
