import { readFileSync } from "node:fs";
import { expect, test } from "./support/app.ts";

test("one click starts a flow that runs on, takes changes, rests when hidden and can be exported", async ({
  app,
  page,
}) => {
  const time = async () => Number(await app.readout("t").innerText());
  const runsPast = (t: number) => expect.poll(time).toBeGreaterThan(t);
  await app.open("#view=flow&H=1/4");
  await app.button("Start a vortex street").click();
  await runsPast(0.3);
  await expect(page.getByRole("region", { name: "Plots over time" })).toContainText("Lift");

  await app.type("Re", "60");
  const changedAfter = await time();
  await app.drag(app.button("Move the obstacle"), 30, 0);
  await runsPast(changedAfter + 0.3);
  await app.button("Pause").click();
  await expect
    .poll(() => app.link())
    .toMatchObject({ steady: "off", reynolds: "60", time: expect.any(String) });
  await app.picture(0);
  await app.expectAccessible();

  await app.button("Export").click();
  await expect(page.getByRole("dialog")).toContainText("The settings were last changed at t =");
  const download = page.waitForEvent("download");
  await page.getByRole("button", { name: /CSV$/ }).click();
  const rows = readFileSync(await (await download).path(), "utf8")
    .trim()
    .split("\n");
  expect(rows[0]).toMatch(/^t,.*drag/);
  expect(rows.length).toBeGreaterThan((await time()) / 0.04);
  await page.keyboard.press("Escape");

  await app.button("Play").click();
  const orders = await page.evaluate(async () => {
    Object.defineProperty(document, "hidden", { value: true });
    document.dispatchEvent(new Event("visibilitychange"));
    let count = 0;
    Worker.prototype.postMessage = () => void count++;
    await new Promise((resolve) => setTimeout(resolve, 1000));
    return count;
  });
  expect(orders).toBe(0);
});
