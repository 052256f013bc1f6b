/** Phones, course pages and browsers that lack something. */
import { once } from "node:events";
import { createServer } from "node:http";
import { staticServer } from "../src/cli/staticServer.ts";
import { test as base, expect } from "./support/app.ts";
import { SITE } from "./support/site.ts";

const NETWORKS = [
  { address: "192.0.2.7", label: "Wi-Fi" },
  { address: "198.51.100.2", label: "VPN: utun4" },
];
const COURSE_PAGE = `<link rel="icon" href="data:,">
  <iframe sandbox="allow-scripts" src="./#scene=layers&H=1/4&embed=on" width="900" height="600"></iframe>`;

/** The command's server with made-up adapters. A test may change the headers of its answers, as other servers would. */
const test = base.extend({
  // eslint-disable-next-line no-empty-pattern
  host: async ({}, use) => {
    const files = staticServer(SITE, () => NETWORKS);
    const server = createServer((request, response) => {
      if (request.url === "/week1.html")
        return void response.writeHead(200, { "content-type": "text/html" }).end(COURSE_PAGE);
      if (request.url.match(host.missing)) return void response.writeHead(404).end();
      const writeHead = response.writeHead.bind(response);
      response.writeHead = (status, headers) => writeHead(status, { ...headers, ...host.headers });
      files.emit("request", request, response);
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    const host = { url: `http://127.0.0.1:${server.address().port}/`, headers: {}, missing: /^$/ };
    await use(host);
    server.close().closeAllConnections();
  },
  baseURL: ({ host }, use) => use(host.url),
});
test.use({ viewport: { width: 950, height: 620 } });

for (const allowsFrames of [true, false]) {
  test.describe(() => {
    // Playwright's way of blocking service workers throws in a sandbox. An embedded page registers none.
    test.use({ serviceWorkers: "allow", allowedErrors: allowsFrames ? undefined : /CORS policy|ERR_FAILED/ });

    test(`a sandboxed frame works, from a server ${allowsFrames ? "with" : "without"} CORS`, async ({
      page,
      host,
    }) => {
      if (!allowsFrames) host.headers["access-control-allow-origin"] = host.url;
      await page.goto("week1.html");
      const frame = page.frameLocator("iframe");
      await expect(frame.locator("[data-readout=unknowns]")).toHaveText("769");
      await frame.getByRole("textbox", { name: /^H,/ }).fill("1/2");
      await page.keyboard.press("Enter");
      await expect(frame.locator("[data-readout=unknowns]")).toHaveText("193");
      await expect(frame.locator("main canvas").first()).toBeVisible();
      await expect(frame.locator("[aria-busy=true]")).toHaveCount(0);
      await expect.poll(() => page.frames()[1].url()).toContain("H=1/2");
    });
  });
}

test.describe(() => {
  test.use({ allowedErrors: /Content Security Policy|404/ });

  test("what a browser or a server withholds is named, with its cure", async ({ page, host }) => {
    async function expectMessage(message) {
      await page.goto("about:blank");
      await page.goto("./#H=1/2");
      await expect(page.getByRole("alert").first()).toContainText(message);
    }
    host.headers["cache-control"] = "no-store";
    host.missing = /assets\/index.*js/;
    await expectMessage("could not be loaded. Check the connection");
    host.missing = /^$/;
    host.headers["content-security-policy"] = "worker-src 'none'";
    await expectMessage(/Web Worker.*content blocker/);
    host.headers["content-security-policy"] = "script-src 'self' 'unsafe-inline'";
    await expectMessage("wasm-unsafe-eval");
    await page.addInitScript(() => delete Array.prototype.toSorted);
    await expectMessage("too old for Anisolab, which needs Safari 16.4");
  });
});

test("Share offers each network of the server, the best first", async ({ app, page }) => {
  await app.open("#H=1/2");
  await app.button("Share").click();
  const link = page.getByRole("textbox", { name: "Link" });
  await expect(link).toHaveValue(/^http:\/\/192\.0\.2\.7:\d+\/#.*H=1\/2/);
  await page.getByRole("combobox", { name: "Network" }).selectOption({ label: "198.51.100.2 (VPN: utun4)" });
  await expect(link).toHaveValue(/^http:\/\/198\.51\.100\.2:/);
});

test.describe(() => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("on a phone no box makes the page zoom, and the file input stays in the page", async ({
    app,
    page,
  }) => {
    await app.open("#scene=mesh");
    const sizes = await page
      .locator("input, select, textarea")
      .evaluateAll((boxes) => boxes.map((box) => parseFloat(getComputedStyle(box).fontSize)));
    expect(sizes.length).toBeGreaterThan(0);
    expect(Math.min(...sizes)).toBeGreaterThanOrEqual(16);

    const asked = page.waitForEvent("filechooser");
    await app.button("Files").click();
    await page
      .getByRole("menuitem", { name: /^Open (?!.*example)/ })
      .first()
      .click();
    const chooser = await asked;
    await expect(page.locator("input[type=file]")).toBeAttached();
    await chooser.setFiles("src/released/fixtures/0.1.0/project.anisolab.json");
    await expect(app.readout("unknowns").first()).toHaveText("1,461");
    await expect(page.locator("input[type=file]")).toHaveCount(0);
  });
});
