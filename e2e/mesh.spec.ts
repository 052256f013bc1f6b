import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { gmshText, grid, moved } from "../src/io/gmsh/testing/meshes.ts";
import { expect, test } from "./support/app.ts";

const PLATE = "src/io/gmsh/fixtures/binary41-parametric.msh";

async function choose(page: Page, file: string) {
  const chooser = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: "Open a mesh…" }).click();
  await (await chooser).setFiles(file);
}

async function drop(page: Page, name: string, text: string) {
  const dataTransfer = await page.evaluateHandle(
    ([name, text]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], name));
      return transfer;
    },
    [name, text],
  );
  await page.dispatchEvent("h1", "dragenter", { dataTransfer });
  await expect(page.getByText("Drop a mesh")).toBeVisible();
  await page.dispatchEvent("h1", "drop", { dataTransfer });
}

/** Where a pane draws the outflow's orange, in its own pixels. */
function findOutflow(canvas: HTMLCanvasElement) {
  const { data } = canvas.getContext("2d").getImageData(0, canvas.height >> 1, canvas.width, 1);
  const isOrange = (x: number) => [230, 140, 0].every((value, k) => Math.abs(data[4 * x + k] - value) < 8);
  return { x: [...Array(canvas.width).keys()].findLast(isOrange) - 1, y: canvas.height >> 1 };
}

test("a link without its mesh says what to do, and the example opens in Compare and outlasts a reload", async ({
  app,
  page,
}) => {
  await app.open("#view=compare&scene=mesh&panes=S,S2&surface=off");
  await expect(page.getByRole("alert").first()).toContainText("Open a mesh or project file");
  await app.button("Example").click();
  await expect(page.getByText("boundary-layer.msh")).toBeVisible();
  await app.picture(1);
  expect(await app.number("pressureH1", 1)).toBeGreaterThan(2 * (await app.number("pressureH1", 0)));

  const error = await app.number("pressureH1", 1);
  await page.reload();
  await expect(page.getByText("boundary-layer.msh")).toBeVisible();
  expect(await app.number("pressureH1", 1)).toBe(error);

  await page.getByRole("button", { name: /^Share/ }).click();
  await expect(page.getByText(/link cannot hold the mesh/i)).toBeVisible();
});

test("a dropped mesh shows its quality, and a bad file changes nothing", async ({ app, page }) => {
  await app.open("#H=1/2");
  // Of the three rows, the lowest is thin and the highest is sheared until its angles are 153°.
  const sketch = moved(grid(4, 3), (x, y) => [y === 3 ? x + 2 : x, [0, 0.01, 1, 2][y]]);
  await drop(page, "<b>rows.msh", gmshText(sketch));
  await expect(page.getByText("<b>rows.msh")).toBeVisible();
  await expect(page.getByText("4 anisotropic")).toBeVisible();
  await expect(page.getByText("4 past 144°")).toBeVisible();
  await expect(app.readout("unknowns")).toHaveText("32");

  const marked = await app.picture(1);
  await app.button("Angles past 144°").click();
  await app.picture(1, marked);

  const error = await app.readout("pressureL2").innerText();
  await page.getByRole("textbox", { name: /^Anisotropic/ }).fill("2");
  await page.keyboard.press("Enter");
  await expect(page.getByText("8 anisotropic")).toBeVisible();
  await expect(app.readout("pressureL2")).not.toHaveText(error);

  await drop(page, "flat.msh", gmshText(moved(grid(1, 1), (x) => [x, 0])));
  await expect(page.getByRole("alert")).toContainText(/flat.msh: A cell has zero area.*element 1/);
  await expect(page.getByText("<b>rows.msh")).toBeVisible();
  await expect(app.readout("unknowns")).toHaveText("32");
});

test("boundary parts are set by click and by name, and a project brings it all back", async ({
  app,
  page,
}) => {
  const role = (group: string, name: string) =>
    page.getByRole("radiogroup", { name: group, exact: true }).getByRole("radio", { name });
  await app.open("#scene=mesh&problem=flow&gamma=0.05");
  await choose(page, PLATE);
  await expect(role("outlet", "Outflow")).toBeChecked();
  await app.picture(1);

  await role("Role for clicked sides", "Wall").click();
  await app.canvas(1).click({ position: await app.canvas(1).evaluate(findOutflow) });
  await expect(page.getByRole("alert").first()).toContainText("no outflow");

  await role("Role for clicked sides", "Outflow").click();
  const map = page.getByRole("img", { name: "Map of the boundary" });
  await map.click({ position: { x: (await map.boundingBox()).width / 2, y: 10 } });
  await expect(role("top", "Outflow")).toBeChecked();
  await role("outlet", "Inflow").click();
  await expect.poll(() => app.link()).toMatchObject({ inflow: "inlet,outlet", outflow: "top" });
  await app.expectAccessible();
  const [link, unknowns] = [app.link(), await app.number("unknowns")];

  await app.button("Files").click();
  const download = page.waitForEvent("download");
  await page.getByRole("menuitem", { name: "Save project" }).click();
  const saved = readFileSync(await (await download).path(), "utf8");

  await app.open("?H=1/2");
  await drop(page, "bad.json", saved.replace('"gamma":"0.05"', '"gamma":"much"'));
  await expect(page.getByRole("alert")).toContainText("bad.json: gamma must be a number");
  await expect(page.getByRole("combobox", { name: "Scene" })).toHaveValue("circle");
  await drop(page, "saved.json", saved);
  await expect(role("top", "Outflow")).toBeChecked();
  await expect(app.readout("unknowns")).toHaveText(String(unknowns));
  await expect.poll(() => app.link()).toEqual(link);
});
