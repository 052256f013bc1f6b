import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "./support/app.ts";

test.use({ viewport: { width: 1000, height: 640 }, contextOptions: { reducedMotion: "reduce" } });

/** All rules in one theme, and the only ones that depend on colour in the other. */
async function violations({ page }, part) {
  const found = [];
  for (const theme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme: theme });
    await expect(page.locator("html")).toHaveAttribute("data-theme", theme);
    const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ["violations"] });
    if (part) axe.include(part);
    if (theme === "dark") axe.withRules(["color-contrast", "link-in-text-block"]);
    for (const { id, nodes } of (await axe.analyze()).violations)
      found.push(...nodes.map(({ html }) => `${theme}, ${id}: ${html}`));
  }
  return found;
}

const PLACES = {
  Explore: "H=1/2&probe=0.6,0.6&lineCut=0.6,-1,0.6,1",
  "the patch lab": "H=1/2&patchLab=0.3,2.6",
  Compare: "view=compare&H=1/2&surface=off",
  Studies: "view=studies&study=table1",
  Flow: "view=flow&H=1/4",
  "the ball": "scene=ball&H=1/4&end=0.02",
  Lessons: "view=lessons",
};

for (const [name, link] of Object.entries(PLACES)) {
  test(`axe finds nothing in ${name}, light or dark`, async ({ app }) => {
    await app.open(`#${link}`);
    expect(await violations(app)).toEqual([]);
  });
}

test("axe finds nothing in the dialogs or in embed mode, and pictures describe themselves", async ({
  app,
  page,
}) => {
  await app.open("#H=1/2&embed=on");
  await expect(app.canvas(1)).toHaveAccessibleName(/Pressure.*\d/);
  expect(await violations(app)).toEqual([]);
  for (const key of ["s", "e", "?"]) {
    await page.keyboard.press(key);
    await expect(page.getByRole("dialog")).toBeVisible();
    expect(await violations(app, "dialog")).toEqual([]);
    await page.keyboard.press("Escape");
    await expect(page.locator("dialog")).toHaveCount(0);
  }
});

test("axe finds nothing in a lesson in presenter mode", async ({ app, page }) => {
  await app.open("#lesson=equal-order");
  await page.keyboard.press("p");
  await expect(page.locator(".katex").first()).toBeVisible();
  await app.settled();
  expect(await violations(app)).toEqual([]);
});

test("with reduced motion, nothing moves by itself", async ({ app, page }) => {
  for (const link of ["view=flow&H=1/4", "scene=ball&H=1/4&end=0.02"]) {
    await app.open(`?${link}`);
    const frames = await page.evaluate(async () => {
      const request = requestAnimationFrame.bind(window);
      const wait = async (count) => count && wait(await new Promise(request).then(() => count - 1));
      await wait(3);
      let asked = 0;
      window.requestAnimationFrame = (callback) => ++asked && request(callback);
      await wait(10);
      return asked;
    });
    expect(frames, link).toBeLessThan(3);
  }
});
