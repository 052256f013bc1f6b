/** The steps of README.md and of the walk-throughs in docs, with a picture wherever the page has one. */
import type { App } from "../support/app.ts";

export interface Camera {
  /** Adds the screen to an animation, for so long. */
  hold(milliseconds: number): Promise<void>;
  /** Writes the screen to a file, as the last frame if some are held. */
  save(name: string): Promise<void>;
}

async function press({ page }: App, key: string, times: number) {
  for (let k = 0; k < times; k++) await page.keyboard.press(key);
}

async function readme(app: App, camera: Camera) {
  await app.open();
  await app.slider("x₀").focus();
  // The first solve compiles the code, so its time is not that of a drag.
  for (let move = 0; move < 10; move++) {
    await press(app, "ArrowRight", 1);
    await app.settled();
  }
  await camera.hold(900);
  for (let move = 0; move < 12; move++) {
    await press(app, "ArrowRight", 15);
    await camera.hold(160);
  }
  await app.slider("γ").focus();
  for (let move = 0; move < 2; move++) {
    await press(app, "PageDown", 1);
    await camera.hold(500);
  }
  await press(app, "PageDown", 1);
  await camera.save("sliders");
}

async function firstFiveMinutes(app: App, camera: Camera) {
  await app.open();
  await app.type("x₀", "0.004968");
  await app.page.getByRole("radio", { name: "S₂" }).check();
  await camera.save("sliver");
  await app.page.keyboard.press("2");
  await camera.save("compare");
}

async function checkYourMesh(app: App, camera: Camera) {
  await app.open();
  const chooser = app.page.waitForEvent("filechooser");
  await app.button("Open a mesh…").click();
  await (await chooser).setFiles("docs/examples/microchannel.msh");
  await app.page.getByRole("radio", { name: "Flow" }).check();
  await camera.save("warning");
  await app.page.getByRole("main").getByRole("button", { name: "Check with Taylor-Hood" }).click();
  await camera.save("second-opinion");
}

async function tryAStabilisation(app: App, camera: Camera) {
  const { page } = app;
  await app.open();
  await page.keyboard.press("2");
  await page.getByRole("combobox", { name: "Method of pane 2" }).selectOption("own");
  const weights = page.getByRole("textbox", { name: "Weights of your own method" });
  await weights.fill("mean: h_min^2 h_n\njump: H^2 h_n");
  await camera.save("own-weights");
  await page.getByRole("combobox", { name: "Scene" }).selectOption("gap");
  await camera.save("bearing");
  await page.getByText("Studies", { exact: true }).first().click();
  await app.button("Which method?").click();
  await page.locator("[data-state=done]").waitFor({ timeout: 120_000 });
  await camera.save("which-method");
}

export const WALK_THROUGHS: Record<string, (app: App, camera: Camera) => Promise<void>> = {
  readme,
  "first-five-minutes": firstFiveMinutes,
  "check-your-mesh": checkYourMesh,
  "try-a-stabilisation": tryAStabilisation,
};
