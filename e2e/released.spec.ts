/** Links from a release show the numbers that they showed then. */
import { readFileSync } from "node:fs";
import { expect, test } from "./support/app.ts";

const { links } = JSON.parse(readFileSync("src/released/fixtures/0.1.0/links.json", "utf8"));

test("the links of release 0.1.0 show the same numbers", async ({ app, page }) => {
  for (const { link, readouts } of links.filter(({ readouts }) => readouts.length > 0)) {
    await page.goto("about:blank");
    await app.open(link);
    await expect(app.readout(link.includes("view=flow") ? "drag" : "pressureL2"), link).toHaveText(readouts);
  }
});
