/** The packed library in a small Vite app of somebody else's, outside the checkout. */
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { build } from "vite";

const MAIN = `
import { solve } from "anisolab";
import mesh from "./square.su2?raw";

const stages = new Set();
const onProgress = ({ stage }) => stages.add(stage);
const { fields } = await solve({ problem: "flow", stab: "TH" }, { mesh, fields: true, onProgress });
const stopped = await solve({ H: "1/64" }, { signal: AbortSignal.timeout(10) }).catch(({ name }) => name);
document.body.textContent = [Math.max(...fields.pressure).toFixed(6), stages.size > 0, stopped].join(" ");
`;

test("the library bundles for a browser, and solves there", async ({ page, baseURL }) => {
  const root = mkdtempSync(join(tmpdir(), "anisolab-app-"));
  try {
    for (const part of ["package.json", "dist/node"])
      cpSync(part, join(root, "node_modules/anisolab", part), { recursive: true });
    cpSync("src/io/fixtures/cases/square.su2", join(root, "square.su2"));
    writeFileSync(join(root, "main.js"), MAIN);
    writeFileSync(join(root, "index.html"), '<!doctype html><script type="module" src="./main.js"></script>');
    const warnings: string[] = [];
    const onwarn = ({ message }: { message: string }) => void warnings.push(message);
    await build({
      root,
      base: "./",
      configFile: false,
      logLevel: "warn",
      build: { rolldownOptions: { onwarn } },
    });
    expect(warnings).toEqual([]);

    const app = `${baseURL}app/`;
    await page.route(`${app}**`, (route) =>
      route.fulfill({ path: join(root, "dist", route.request().url().slice(app.length)) }),
    );
    await page.goto(`${app}index.html`);
    await expect(page.locator("body")).toHaveText("16.000000 true TimeoutError");
  } finally {
    rmSync(root, { recursive: true });
  }
});
