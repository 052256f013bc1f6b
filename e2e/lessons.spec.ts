import { readFileSync } from "node:fs";
import { packLesson } from "../src/lessons/lessonLink.ts";
import { expect, test } from "./support/app.ts";

const cardOf = (page) => page.getByRole("region", { name: "Lesson", exact: true });
const fileOf = (content) => ({
  name: "week3.lesson.json",
  mimeType: "application/json",
  buffer: Buffer.from(typeof content === "string" ? content : JSON.stringify(content)),
});

async function choose(page, opener, file) {
  const chooser = page.waitForEvent("filechooser");
  await opener.click();
  await (await chooser).setFiles(file);
}

test("a lesson drives the app, with solved numbers, live controls and a clicker", async ({ app, page }) => {
  const card = cardOf(page);
  await app.open();
  await app.button("New here? Take a short lesson.").click();
  await app.button("Start").click();
  await expect(card).toContainText(
    `solved for ${(await app.number("unknowns")).toLocaleString("en")} unknowns`,
  );

  await page.keyboard.press("ArrowRight");
  const answer = card.getByText("The pressure alone.");
  await expect(card.getByText("What suffers")).toBeVisible();
  await expect(answer).toBeHidden();
  await expect(app.box("γ")).toHaveValue("0.01");
  await page.keyboard.press("Space");
  await expect(app.box("γ")).toHaveValue("10⁻⁶");
  await expect(answer).toBeVisible();
  await expect(answer).toContainText(`-fold, to ${await app.number("pressureL2")},`);
  await app.expectAccessible();

  // A slider keeps its arrows, and a box its keys while it is typed in.
  await app.slider("γ").press("ArrowRight");
  await app.box("H").fill("1/");
  await page.keyboard.press("PageDown");
  await page.keyboard.press("Escape");
  await expect(app.box("γ")).not.toHaveValue("10⁻⁶");
  await card.getByRole("button", { name: /not yours/ }).click();
  await expect(app.box("γ")).toHaveValue("10⁻⁶");
  expect(app.link()).toMatchObject({ lesson: "equal-order", step: "2", answer: "on" });

  await app.slider("γ").press("PageUp");
  await expect(answer).toBeHidden();
  await expect(app.box("γ")).toHaveValue("0.01");
  await page.goBack();
  await expect(answer).toBeVisible();

  await app.button("Equations and glossary").click();
  const dialog = page.getByRole("dialog");
  await expect(dialog).toContainText("= 10⁻⁶");
  await expect(dialog.getByRole("heading", { name: "Boundary conditions" })).toBeVisible();
  await page.keyboard.press("PageDown");
  await dialog.getByRole("radio", { name: "Glossary" }).check();
  await expect(dialog).toContainText("longest edge over its shortest");
  expect(app.link().step).toBe("2");
});

test("a short link opens its step, and a phone shows the picture too", async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 700 });
  await app.open("?lesson=jumps&step=3");
  await expect(cardOf(page).getByText("We switch on")).toBeInViewport();
  await expect(page.getByRole("group", { name: "Pane 2" }).locator("canvas").first()).toBeInViewport({
    ratio: 0.9,
  });
  await expect(page.getByText("Switch on, and")).toBeHidden();
  await app.button("Answer").click();
  await expect(page.getByRole("switch", { name: "Jumps between patches" })).toBeChecked();

  await page.goto("./#lesson=gamma&step=4");
  await expect(page.locator("main").getByText("Pressure error in L").first()).toBeInViewport();
});

test("a lesson of one's own is collected, kept, and handed out", async ({ app, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const markup = String.raw`<img src=x> costs $5, and $\href{https://example.org}{x}$`;
  await app.open("?view=lessons&H=1/4");
  await app.button("Collect states").click();
  for (const [gamma, caption] of [
    ["0.1", "Second"],
    ["0.5", markup],
  ]) {
    await app.type("γ", gamma);
    await page.getByRole("textbox", { name: "Caption" }).fill(caption);
    await app.button("Add this state").click();
  }
  await app.button("Done").click();
  await page.getByRole("textbox", { name: "Title of the lesson" }).fill("Week 3");
  await app.button("Move down").first().click();
  await app.button("Delete the step").last().click();
  await app.button("Undo the deletion").click();
  await page.reload();
  await expect(page.getByRole("textbox", { name: "Caption" }).last()).toHaveValue("Second");
  await app.expectAccessible();

  const saving = page.waitForEvent("download");
  await app.button("Save file").click();
  const saved = readFileSync(await (await saving).path(), "utf8");
  expect(JSON.parse(saved).steps[0]).toEqual({ text: markup, state: "v=1&scene=stream&H=1/4&gamma=0.5" });

  await app.button("Copy link").click();
  await page.goto(await page.evaluate(() => navigator.clipboard.readText()));
  const card = cardOf(page);
  await expect(card).toContainText("<img src=x> costs $5");
  await expect(card.locator("img, a")).toHaveCount(0);
  await expect(app.box("γ")).toHaveValue("0.5");
  await app.button("Close the lesson").click();

  await app.button("Files").click();
  await choose(page, page.getByRole("menuitem").first(), fileOf(saved));
  await app.button("Next").click();
  await expect(card).toContainText("Second");
  await expect(app.box("γ")).toHaveValue("0.1");

  await app.button("Lessons").click();
  await app.button("Delete the draft").click();
  await app.button("Copy the open lesson into the draft").click();
  await app.button("Explore, Stream past a circle").first().click();
  await app.type("γ", "2");
  await app.button("Keep this state").click();
  await app.button("Play").click();
  await expect(card).toContainText("1 of 2");
  await expect(app.box("γ")).toHaveValue("2");
});

test("damaged and newer lessons change nothing, and a huge step asks first", async ({ app, page }) => {
  const lesson = { title: "Large", steps: [{ state: "H=1/128" }] };
  const packed = packLesson(lesson);
  const messages = page.getByRole("region", { name: "Messages" });
  await app.open("#view=lessons&H=1/4");
  const open = app.button("Open a lesson file…");
  await choose(page, open, fileOf({ format: "anisolab-lesson", version: 2 }));
  await expect(messages).toContainText("week3.lesson.json: This lesson is from a newer Anisolab");
  await choose(page, open, fileOf('{"format": "anisolab-lesson", "vers'));
  await expect(messages).toContainText("it is cut off");

  await app.button("Explore").click();
  await page.goto(`./#lesson=${packed.slice(0, -20)}`);
  await expect(messages).toContainText("The lesson in this link is cut off");
  await expect(app.box("H")).toHaveValue("1/4");
  await page.goto("./#lesson=turbulence");
  await expect(messages).toContainText('not "turbulence"');
  await expect(app.box("H")).toHaveValue("1/4");

  await page.goto(`./#lesson=${packed}`);
  await expect(page.getByText("This link asks for a large solve").first()).toBeVisible();
});
