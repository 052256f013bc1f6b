import { readFileSync } from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import { PNG } from "pngjs";
import { expect, test } from "./support/app.ts";

test.use({ viewport: { width: 900, height: 640 } });

async function exported({ page }, button) {
  const arriving = page.waitForEvent("download");
  await page.getByRole("dialog").getByRole("button", { name: button }).click();
  const download = await arriving;
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

async function chooseSize({ page }, width, height) {
  await page.getByLabel("Width in pixels").fill(String(width));
  await page.getByLabel("Height in pixels").fill(String(height));
  await page.keyboard.press("Enter");
}

/** The share of a rectangle's pixels that pass a test. */
function shareOf({ data, width }, [left, top, right, bottom], passes) {
  let count = 0;
  for (let y = top; y < bottom; y++)
    for (let x = left; x < right; x++) count += passes([...data.subarray(4 * (y * width + x)).slice(0, 3)]);
  return count / ((right - left) * (bottom - top));
}
const coloured = (rgb) => Math.max(...rgb) - Math.min(...rgb) > 40;
const inked = (rgb) => Math.max(...rgb) < 150;

/** Plays a file to its end. `change` is the share of pixels in which the last frame differs from the first. */
function play({ page }, { bytes }) {
  return page.evaluate(async (base64) => {
    const video = Object.assign(document.createElement("video"), { muted: true, playbackRate: 4 });
    const event = (name) =>
      new Promise((resolve, reject) => Object.assign(video, { [name]: resolve, onerror: reject }));
    video.src = URL.createObjectURL(new Blob([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))]));
    await new Promise((resolve) => video.requestVideoFrameCallback(resolve));
    const { videoWidth: width, videoHeight: height } = video;
    function pixels() {
      const context = new OffscreenCanvas(width, height).getContext("2d", { willReadFrequently: true });
      context.drawImage(video, 0, 0);
      return context.getImageData(0, 0, width, height).data;
    }
    const first = pixels();
    await Promise.all([event("onended"), video.play()]);
    const change = pixels().filter((value, i) => Math.abs(value - first[i]) > 40).length / first.length;
    return { width, height, seconds: video.currentTime, change };
  }, bytes.toString("base64"));
}

test("a PNG has the chosen size, with titles, pictures and colour bars", async ({ app, page }) => {
  await app.open("#H=1/4");
  await app.button("Export").click();
  await chooseSize(app, 99999, 500);
  await expect(page.getByRole("alert")).toContainText("8192");
  await chooseSize(app, 1201, 500);
  const both = PNG.sync.read((await exported(app, "Export PNG")).bytes);
  expect([both.width, both.height]).toEqual([1201, 500]);
  for (const left of [0, 600]) expect(shareOf(both, [left, 0, left + 200, 30], inked)).toBeGreaterThan(0.01);
  expect(shareOf(both, [600, 0, 1200, 500], coloured)).toBeGreaterThan(0.05);

  await page.getByLabel("Panes to export").selectOption("1");
  await chooseSize(app, 600, 500);
  const { name, bytes } = await exported(app, "Export PNG");
  expect(name).toBe("circle-pressure.png");
  expect(shareOf(PNG.sync.read(bytes), [495, 60, 600, 430], coloured)).toBeGreaterThan(0.05);
});

test("a PNG includes the probe, and the line cut with its plot", async ({ app }) => {
  async function pngOf(instruments) {
    await app.open(`?scene=layers&H=1/2&overlays=&leftField=pressure${instruments}`);
    await app.button("Export").click();
    await chooseSize(app, 900, 500);
    return PNG.sync.read((await exported(app, "Export PNG")).bytes);
  }
  const middleOfPane = [150, 130, 300, 230];
  const bluePen = ([red, green, blue]) => red < 40 && Math.abs(green - 114) < 25 && Math.abs(blue - 178) < 25;
  const plain = await pngOf("");
  expect(shareOf(plain, middleOfPane, inked)).toBe(0);
  expect(shareOf(await pngOf("&probe=0.1,0.1"), middleOfPane, inked)).toBeGreaterThan(0.005);
  const cut = await pngOf("&lineCut=0.1,-1,0.1,1");
  expect(shareOf(cut, middleOfPane, inked)).toBeGreaterThan(0.003);
  expect(shareOf(cut, [400, 380, 450, 470], bluePen)).toBeGreaterThan(0.003);
});

test("data files hold the true solution of each pane, and a refusal gives no file", async ({ app, page }) => {
  await app.open("#view=compare&H=1/2&surface=off");
  const unknowns = await app.number("unknowns");
  await app.button("Export").click();
  const systems = unzipSync((await exported(app, /^Linear system/)).bytes);
  expect(Object.keys(systems)).toEqual(
    ["S", "Scip"].flatMap((s) => [`layers-${s}.mtx`, `layers-${s}_rhs.mtx`]),
  );
  const [size] = strFromU8(systems["layers-S.mtx"]).split("\n")[2].split(" ");
  expect(Math.abs(size - unknowns)).toBeLessThanOrEqual(1);
  await page.getByLabel("Panes to export").selectOption("1");
  expect((await exported(app, /^Mesh drawing/)).bytes.toString()).toMatch(/^<svg/);

  // The solver is held back, so that the click comes while the last picture is still on show.
  const coarse = (await exported(app, /^Table of values/)).bytes.toString().split("\n").length;
  await page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (message) {
      window.held = [...(window.held ?? []), () => postMessage.call(this, message)];
    };
    window.release = () =>
      (Worker.prototype.postMessage = postMessage) && window.held.forEach((post) => post());
    location.hash = "view=compare&H=1/4&surface=off";
  });
  await page.waitForFunction(() => window.held);
  const table = exported(app, /^Table of values/);
  await expect(page.getByText("Waiting for the solution")).toBeVisible();
  await page.evaluate(() => window.release());
  expect((await table).bytes.toString().split("\n").length).toBeGreaterThan(3 * coarse);

  await page.evaluate(() => (location.hash = "view=compare&H=1/4&surface=off&gamma=0"));
  await app.button(/^Solution for ParaView/).click();
  await expect(page.getByText("There is no solution to export")).toBeVisible();
});

test("a sweep's video plays, and the settings return after it and after a cancel", async ({ app, page }) => {
  await app.open("#H=1/2&x0=0.1");
  await app.button("Export").click();
  await chooseSize(app, 641, 300);
  await app.button("Export video").click();
  await expect(page.getByText(/^Frame \d+ of 501/)).toBeVisible();
  await page.getByRole("dialog").getByRole("button", { name: "Cancel" }).click();
  await expect(page.getByText("The export was cancelled")).toBeVisible();
  await expect.poll(() => app.link().x0).toBe("0.1");

  await page.getByLabel("Frames").selectOption("11");
  const video = await play(app, await exported(app, "Export video"));
  expect(video).toMatchObject({ width: 640, height: 300, seconds: expect.closeTo(11 / 5, 1) });
  expect(video.change).toBeGreaterThan(0.02);
  await expect.poll(() => app.link().x0).toBe("0.1");
});

test("the ball gives a time series, and a video even without WebCodecs", async ({ app, page }) => {
  await page.addInitScript(() => delete window.VideoEncoder);
  await app.open("#scene=ball&H=1/4&dt=0.02&end=0.1");
  await app.button("Export").click();
  const files = unzipSync((await exported(app, /^Time series/)).bytes);
  const entries = [...strFromU8(files["ball.pvd"]).matchAll(/timestep="(.*?)" file="(.*?)"/g)];
  expect(entries.map(([, time]) => Number(time))).toEqual([0, 0.02, 0.04, 0.06, 0.08, 0.1]);
  expect(new Set(entries.map(([, , file]) => strFromU8(files[file]))).size).toBe(6);

  await chooseSize(app, 640, 300);
  const video = await play(app, await exported(app, "Export video"));
  expect(video).toMatchObject({ width: 640, height: 300 });
  expect(video.change).toBeGreaterThan(0.01);
});

test("the back button cancels a sweep, and finds the earlier state untouched", async ({ app, page }) => {
  await app.open("#H=1/2&x0=0.2");
  await app.type("x₀", "0.1");
  await app.button("Export").click();
  await app.button("Export video").click();
  await expect.poll(() => Number(app.link().x0)).toBeLessThan(0);
  await page.evaluate(() => history.go(-2));
  await expect(page.getByText("The export was cancelled")).toBeVisible();
  await expect(app.box("x₀")).toHaveValue("0.2");
  expect(app.link().x0).toBe("0.2");
});
