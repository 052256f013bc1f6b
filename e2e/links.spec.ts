import { expect, test } from "./support/app.ts";

test("a drag is one history entry, and back, forward and reload restore the state", async ({ app, page }) => {
  await app.open("?H=1/4&x0=0&gamma=much");
  await expect(page.getByRole("alert")).toContainText(
    'gamma must be a number such as 0.125, 1/8 or 1e-2, not "much"',
  );
  await expect(app.box("H")).toHaveValue("1/4");
  const start = await app.number("pressureL2");
  const entries = () => page.evaluate(() => history.length);
  const before = await entries();

  await app.drag(app.slider("x₀"), 60, 0, 6);
  const moved = await app.number("pressureL2");
  expect(moved).not.toBe(start);
  expect(await entries()).toBe(before + 1);
  await expect(app.box("x₀")).toHaveValue(app.link().x0);

  await app.canvas(0).press("+");
  await expect.poll(() => app.link().camera).toContain("zoom:");
  await page.reload();
  expect(await app.number("pressureL2")).toBe(moved);
  await expect(page.locator("[data-away=true]")).toHaveCount(2);

  await page.goBack();
  await expect(page.locator("[data-away=true]")).toHaveCount(0);
  await page.goBack();
  await expect(app.box("x₀")).toHaveValue("0");
  expect(await app.number("pressureL2")).toBe(start);
  await page.goForward();
  await expect.poll(() => app.number("pressureL2")).toBe(moved);

  await page.evaluate(() => (location.hash = "v=2&H=1/2"));
  await expect(page.getByRole("alert")).toContainText("newer Anisolab");
  expect(await app.number("pressureL2")).toBe(moved);
});

test("a link asks before a large solve, which shows a preview and can be cancelled", async ({
  app,
  page,
}) => {
  await app.open("#H=1/80&leftField=velocity&overlays=");
  await expect(page.getByText("This link asks for a large solve").first()).toBeVisible();
  // The page starts one worker before it reads the link, and that one must be idle.
  expect(page.workers()).toHaveLength(1);
  await expect(app.button("Cancel")).toHaveCount(0);
  await expect(app.readout("unknowns")).toHaveText("–");

  /** Resolves in the very moment that the text appears, so that the test never races the solve. */
  const atFirstSight = (text, click = false) =>
    page.evaluate(
      ([text, click]) =>
        new Promise((resolve) => {
          const observer = new MutationObserver(() => {
            const found = [...document.querySelectorAll("button, span")].find(
              (node) => node.textContent === text,
            );
            if (!found) return;
            observer.disconnect();
            resolve(click && found.click());
          });
          observer.observe(document.body, { subtree: true, childList: true });
        }),
      [text, click],
    );

  await Promise.all([atFirstSight("Preview at H = 1/8"), app.button("Solve it").first().click()]);
  await app.type("H", "1/4");
  expect(await app.number("unknowns")).toBeLessThan(1000);
  await expect(page.getByText("Preview at")).toHaveCount(0);

  await Promise.all([atFirstSight("Cancel", true), app.type("H", "1/96")]);
  await expect(page.getByText("The solve was cancelled.").first()).toBeVisible();
  await expect(app.readout("unknowns")).toHaveText("–");
  await expect(app.button("Solve again").first()).toBeVisible();
});
