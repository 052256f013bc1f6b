import { expect, test } from "./support/app.ts";

test("a lid is put on the thin layers, and a side is clicked to open it", async ({ app, page }) => {
  await app.open("#scene=layers&H=1/4&stab=TH");
  await page.getByText("More settings").click();
  await app.button("Set your own problem").click();
  await expect(page.getByRole("combobox", { name: "Condition on top" })).toHaveValue("velocity");
  const lid = await app.picture(1);

  // The lid's colour marks the top edge of the picture.
  const onLid = await app.canvas(0).evaluate((canvas: HTMLCanvasElement) => {
    const { data } = canvas.getContext("2d").getImageData(canvas.width >> 1, 0, 1, canvas.height);
    const isLid = (y: number) => [0, 158, 135].every((value, k) => Math.abs(data[4 * y + k] - value) < 8);
    return { x: canvas.width >> 1, y: [...Array(canvas.height).keys()].find(isLid) + 3 };
  });
  await app.canvas(0).click({ position: onLid });
  const card = page.getByRole("dialog", { name: "Boundary part top" });
  await card.getByRole("radio", { name: "Parabola" }).click();
  await expect(page.getByRole("alert").first()).toContainText('1.3333 enters at "top"');
  await card.getByRole("textbox").fill("3 +");
  await page.keyboard.press("Enter");
  await expect(card.getByRole("alert")).toContainText('The parabola on "top" has an error');
  await card.getByRole("textbox").fill("1 + 2");
  await page.keyboard.press("Enter");
  await page.keyboard.press("Escape");
  await page.getByRole("combobox", { name: "Condition on bottom" }).selectOption("pressure");
  await app.picture(1, lid);

  // Poiseuille's flow down the square has the flux 4 and the pressure drop 12.
  const expectFlow = async () => {
    const top = page.getByRole("rowgroup", { name: "top" }).getByRole("cell");
    await expect(top.nth(0)).toHaveText("−4.00");
    await expect(top.nth(1)).toHaveText("12.0");
  };
  await expectFlow();
  await app.expectAccessible();
  await expect
    .poll(() => app.link().boundary)
    .toBe("bottom: pressure 0; top: parabola 1 + 2; left, right: wall");
  await page.reload();
  await expectFlow();
});
