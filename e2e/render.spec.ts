import { valueAt } from "../src/fields/evaluate.ts";
import { FIELDS } from "../src/fields/fields.ts";
import { locate } from "../src/solver/fem/locate.ts";
import { HOME_CAMERA } from "../src/render/camera.ts";
import { colourMapOf, normalisationOf } from "../src/render/colourMaps.ts";
import { viewOf } from "../src/render/testing/views.ts";
import { solved } from "../src/run/testing/solved.ts";
import { expect, test } from "./support/app.ts";

/**
 * Opens a case, and compares the right pane's pixels with the colours of values computed here in float64. Gives
 * the share of pixels that differ by more than rounding, and how many colours there were.
 */
async function compareWithSolution(app, settings, field, camera = {}) {
  const moved = Object.entries(camera).map(([key, value]) => `${key}:${value}`);
  await app.open(`?${new URLSearchParams({ ...settings, field, overlays: "", camera: moved.join(",") })}`);
  const { width, height, ratio, bytes } = await app.canvas(1).evaluate((canvas) => {
    const { width, height } = canvas;
    const { data } = canvas.getContext("2d").getImageData(0, 0, width, height);
    const bytes = btoa(Array.from(data, (byte) => String.fromCharCode(byte)).join(""));
    return { width, height, ratio: width / canvas.getBoundingClientRect().width, bytes };
  });
  const pixels = Buffer.from(bytes, "base64");
  const result = solved(settings, { errors: false });
  const view = viewOf(
    result,
    { field, camera: { ...HOME_CAMERA, ...camera } },
    width / ratio,
    height / ratio,
  );
  const { frame, picture } = view;
  const map = colourMapOf(FIELDS[field], false);
  const { share } = normalisationOf(FIELDS[field], picture.range);
  const colours = new Set();
  let [wrong, count] = [0, 0];
  for (let y = Math.ceil(ratio * (frame.top + 4)); y < ratio * (frame.top + frame.height - 4); y += 5) {
    for (let x = Math.ceil(ratio * (frame.left + 4)); x < ratio * (frame.left + frame.width - 4); x += 7) {
      const point = locate(result.solution.space, ...view.toWorld((x + 0.5) / ratio, (y + 0.5) / ratio));
      const value = valueAt(result, FIELDS[field], point);
      if (value === undefined) continue;
      const colour = map[Math.round(share(value) * (map.length - 1))];
      colours.add(colour);
      count++;
      if (colour.some((channel, k) => Math.abs(channel - pixels[4 * (y * width + x) + k]) > 4)) wrong++;
    }
  }
  return { wrong: wrong / count, colours: colours.size };
}

test("bilinear cells are shaded as bilinear", async ({ app }) => {
  const { wrong, colours } = await compareWithSolution(
    app,
    { scene: "layers", H: "1/2", thin: 0.5, gamma: 1e-5 },
    "pressure",
  );
  expect(colours).toBeGreaterThan(50);
  expect(wrong).toBe(0);
});

test("cubic, curved cells are shaded from all their nodes", async ({ app }) => {
  const camera = { x: -0.4, y: 0.2, zoom: 4 };
  const { wrong, colours } = await compareWithSolution(app, { H: "1/4", degree: 3 }, "pressureError", camera);
  expect(colours).toBeGreaterThan(30);
  // The stroke along the hole covers a few pixels.
  expect(wrong).toBeLessThan(0.01);
});

test.describe(() => {
  test.use({ deviceScaleFactor: 1.5 });

  test("a row 2.5e−8 thin is drawn where it is, in device pixels", async ({ app }) => {
    const settings = { scene: "layers", H: "1/4", thin: 1e-7, stab: "S2" };
    const { wrong, colours } = await compareWithSolution(app, settings, "pressure", {
      x: -0.9,
      y: 0.75,
      zoom: 2e7,
    });
    expect(colours).toBeGreaterThan(10);
    expect(wrong).toBe(0);
    expect(await app.canvas(1).evaluate((canvas) => canvas.width / canvas.clientWidth)).toBeCloseTo(1.5, 1);
  });
});

test("one context and a fixed set of buffers serve both panes as they are steered", async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.addInitScript(() => {
    const gl = WebGL2RenderingContext.prototype;
    const { createBuffer } = gl;
    window.made = { contexts: new Set(), buffers: 0 };
    gl.createBuffer = function () {
      window.made.contexts.add(this);
      window.made.buffers++;
      return createBuffer.call(this);
    };
  });
  const made = () => page.evaluate(() => [window.made.contexts.size, window.made.buffers]);
  const zoom = async () =>
    Number(
      /magnified ([\d,.]+)/.exec(await app.canvas(1).getAttribute("aria-label"))?.[1].replaceAll(",", "") ??
        1,
    );
  await app.open();
  const [contexts, buffers] = await made();
  expect(contexts).toBe(1);
  for (const x0 of ["0.014", "0.1", "0.005"]) {
    await app.type("x₀", x0);
    await app.settled();
  }
  expect(await made()).toEqual([1, buffers]);

  await app.button("Fly to the worst cell").click();
  await expect.poll(zoom).toBeGreaterThan(5000);
  await app.button("Fly back to the whole domain").click();
  await expect.poll(zoom).toBe(1);
  await app.canvas(0).press("+");
  await expect.poll(zoom).toBe(2);

  const { x, y, width, height } = await app.canvas(1).boundingBox();
  await page.mouse.move(x + width / 2 - 50, y + height / 2 - 50);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 - 30, y + height / 2 - 50);
  await page.mouse.up();
  await expect.poll(() => Number(app.link().x0)).toBeGreaterThan(0.03);
  await page.mouse.wheel(0, -400);
  await expect.poll(zoom).toBeGreaterThan(3);
  await app.type("γ", "0.1");
  await app.settled();
  const marks = await page.evaluate(() =>
    performance.getEntriesByName("anisolab:frame").map(({ detail }) => detail.buffers),
  );
  expect(marks).toEqual([buffers]);
});
