import { once } from "node:events";
import { cpSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { staticServer } from "../src/cli/staticServer.ts";
import { App, test as base, expect } from "./support/app.ts";
import { BASE_PATH, SITE } from "./support/site.ts";

/** A server of the test's own, which can go down or get a new version of the site. */
const test = base.extend({
  // eslint-disable-next-line no-empty-pattern
  host: async ({}, use) => {
    let files = staticServer(SITE);
    const server = createServer((request, response) => {
      request.url = request.url.slice(BASE_PATH.length - 1);
      files.emit("request", request, response);
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    const stop = () => server.close().closeAllConnections();
    const url = `http://127.0.0.1:${server.address().port}${BASE_PATH}`;
    await use({ url, stop, deploy: (folder) => (files = staticServer(folder)) });
    stop();
  },
  baseURL: ({ host }, use) => use(host.url),
});
test.use({ serviceWorkers: "allow", viewport: { width: 900, height: 560 } });

const copied = (page) => page.waitForFunction(() => navigator.serviceWorker.controller);

/** The site with a new title and none of its old files. */
function nextVersion(folder) {
  cpSync(SITE, folder, { recursive: true });
  renameSync(join(folder, "assets"), join(folder, "next"));
  for (const name of ["index.html", "sw.js"]) {
    const text = readFileSync(join(folder, name), "utf8")
      .replaceAll("assets/", "next/")
      .replace("<title>", "<title>New ")
      .replaceAll('revision:"', 'revision:"new');
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

test("after one visit, links and parts that were never opened work without the server", async ({
  app,
  page,
  host,
}) => {
  await app.open("#H=1/2");
  await copied(page);
  host.stop();
  await app.open("?view=compare&scene=mesh&surface=off");
  await app.button("Example").click();
  await app.picture(1);
  await app.button("Share").click();
  await expect(page.getByRole("img", { name: /QR/ })).toBeVisible();
});

test("a new version breaks no open page, and starts at a reload with the same state", async ({
  app,
  page,
  host,
  context,
}, info) => {
  await app.open("#H=1/2&gamma=0.3");
  await copied(page);
  host.deploy(nextVersion(info.outputPath("site")));
  const second = new App(await context.newPage());
  await second.open("#H=1/2");
  await expect(page.getByText("A new version")).toBeVisible();
  await second.page.reload();
  await second.settled();
  await expect(second.page).toHaveTitle("Anisolab");
  await second.page.close();

  await app.button("Share").click();
  await expect(page.getByRole("img", { name: /QR/ })).toBeVisible();
  await page.reload({ waitUntil: "commit" });
  await expect(page).toHaveTitle("New Anisolab");
  await expect(app.box("γ")).toHaveValue("0.3");
  await app.picture(1);
});

test("the single file solves, typesets and exports from file://, and asks for nothing else", async ({
  app,
  page,
  context,
}) => {
  const file = pathToFileURL(resolve(SITE, "../anisolab.html")).href;
  const requests = [];
  context.on("request", (request) => /^(data|blob):/.test(request.url()) || requests.push(request.url()));
  await page.goto(`${file}#scene=layers`);
  expect(await app.number("unknowns")).toBe(3073);
  await app.picture(1);

  await app.button("Share").click();
  await expect(page.getByText("it is a file on this computer")).toBeVisible();
  await page.keyboard.press("Escape");
  await app.button("Files").click();
  await page.getByRole("menuitem", { name: /example/ }).click();
  await expect(page.getByText("boundary-layer.msh")).toBeVisible();
  await app.button("Export").click();
  const download = page.waitForEvent("download");
  await app.button(/^Table of values/).click();
  expect(readFileSync(await (await download).path(), "utf8")).toMatch(/^x,y,velocity_x/);
  await page.keyboard.press("Escape");

  await app.button(/^Equations/).click();
  await expect(page.locator(".katex").first()).toBeVisible();
  const fonts = await page.evaluate(async () =>
    [...(await document.fonts.ready)].filter(({ status }) => status === "loaded").map(({ family }) => family),
  );
  expect(fonts).toEqual(expect.arrayContaining(["Inter", "KaTeX_Main"]));
  expect(requests.map((url) => url.split("#")[0])).toEqual([file]);
});
