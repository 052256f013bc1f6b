/** What the walker can do, with the real mouse and keyboard. No action waits for its effect. */
import type { Page } from "@playwright/test";
import { LESSON_NAMES } from "../../src/lessons/lessons.ts";
import { aim, focusTarget, type Target, type Wish } from "./aim.ts";
import type { Dice } from "./dice.ts";

export const PROVOKED = "Provoked crash";

/** Small, as the processor rasterises. They cover the layouts of a desk, a phone and a phone on its side. */
export const SIZES = [
  { width: 800, height: 540 },
  { width: 390, height: 700 },
  { width: 900, height: 600 },
  { width: 780, height: 420 },
];

const NUMBERS = ["0", "1/2", "1/4", "1/8", "0,3", "0.004968", "0.05", "1e-6", "-0.2", "1", "10", "-10"];
const NONSENSE = ["", "abc", "1/0", "NaN", "1e999", "-1e-400", "1/3", "1/4000", "0.1.2", "<b>1</b>", "１"];
const FORMULAS = ["x² + 4y² < 0.16", "|x| + |y| < 0.4", "|x − 2| < 0.3", "1/0", "sqrt(x) < 0.2", "x +", "1"];
const KEYS = [..."12345xhgnmvrrtpse?", "Escape", "Tab", "PageDown", "PageUp", "ArrowLeft", "ArrowUp"];
const LINKS = [
  "#H=1/4&x0=0.004968&stab=S2&field=pressureError&camera=x:-0.375,y:0.125,zoom:40",
  "#view=compare&H=1/4&panes=S,S2,Scip,exact&surface=off",
  "#view=flow&H=1/4&shape=ellipse&angle=30",
  "#scene=ball&H=1/4&end=0.1",
  "#scene=mesh&problem=flow",
  "#H=1/128",
  "#H=1/4&gamma=much&colour=red",
  "#view=studies&study=table3",
  ...LESSON_NAMES.slice(0, 4).map((name) => `#lesson=${name}`),
];

interface Action extends Wish {
  kind: string;
  weight: number;
  /** Says what it did. A click, unless given. */
  run?(page: Page, dice: Dice, target: Target): Promise<string>;
}

/** Runs in the page before the app, whose WebGL canvas is not in the document. */
export function keepContexts() {
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (kind, options) {
    const context = getContext.call(this, kind, options);
    if (kind === "webgl2") window.gl = context;
    return context;
  };
}

const press = (keys: string[]) => async (page: Page, dice: Dice, target: Target) => {
  const key = dice.pick(keys);
  if (target.width > 0) await focusTarget(page);
  await page.keyboard.press(key);
  return key;
};

const type = (texts: string[]) => async (page: Page, dice: Dice) => {
  const [text, key] = [dice.pick(texts), dice.pick(["Enter", "Enter", "Enter", "Tab", "Escape"])];
  await focusTarget(page);
  await (text ? page.keyboard.insertText(text) : page.keyboard.press("Delete"));
  await page.keyboard.press(key);
  return `"${text}" ${key}`;
};

async function drag(page: Page, dice: Dice, { x, y, width, height }: Target) {
  const [dx, dy] = [width, height].map((side) => Math.round((dice.share() - 0.5) * Math.max(side, 80)));
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + dx, y + dy, { steps: 3 });
  await page.mouse.up();
  return `by ${dx}, ${dy}`;
}

async function wheel(page: Page, dice: Dice, { x, y }: Target) {
  const turn = dice.pick([-900, -200, 400]);
  await page.mouse.move(x + 20, y - 10);
  await page.mouse.wheel(0, turn);
  return String(turn);
}

/** Headless browsers draw no list for a select, so this sets it as the list would. */
const choose = (page: Page, dice: Dice) =>
  page.evaluate((share) => {
    const select = window.aimedAt;
    select.selectedIndex = Math.floor(share * select.length);
    select.dispatchEvent(new Event("change", { bubbles: true }));
    return select.value;
  }, dice.share());

const travel = (way: -1 | 1) => (page: Page) =>
  page.evaluate((way) => {
    if (!(way < 0 ? navigation.canGoBack : navigation.canGoForward)) return "at the end";
    history.go(way);
    return "";
  }, way);

async function editAddress(page: Page, dice: Dice) {
  return page.evaluate((link) => (location.hash = link), dice.pick(LINKS));
}

async function resize(page: Page, dice: Dice) {
  const size = dice.pick(SIZES);
  await page.evaluate(() => document.fullscreenElement && document.exitFullscreen().catch(() => {}));
  await page.setViewportSize(size);
  return `${size.width} × ${size.height}`;
}

/** The browser may give the context back, or leave the app to make a new one. */
const loseContext = (page: Page, dice: Dice) =>
  page.evaluate((restores) => {
    const extension = window.gl?.getExtension("WEBGL_lose_context");
    extension?.loseContext();
    if (restores) setTimeout(() => extension?.restoreContext(), 200);
    return restores ? "restored" : "for good";
  }, dice.share() < 0.5);

/** A busy worker dies when it next lets a task in. One that has gone already cannot be reached. */
async function killWorker(page: Page, dice: Dice) {
  const silently = dice.share() < 0.25;
  const death = silently ? "close()" : `setTimeout(() => { throw new Error("${PROVOKED}"); })`;
  const worker = dice.pick(page.workers());
  worker?.evaluate(death).catch(() => {});
  return worker ? (silently ? "silently" : "with an error") : "none is running";
}

const SLIDER = "input[type=range]";
const BOX = "input[type=text]";
const PICTURE = "main canvas[role=img]";
const SCENE = "select[aria-label=Scene]";

/** Controls that are seldom on show weigh more. */
const ACTIONS: Action[] = [
  { kind: "slider to an end", weight: 7, on: SLIDER, run: press(["Home", "End"]) },
  { kind: "slider by a step", weight: 4, on: SLIDER, run: press(["ArrowRight", "Shift+ArrowLeft"]) },
  { kind: "slider dragged", weight: 6, on: SLIDER, run: drag },
  { kind: "number typed", weight: 5, on: BOX, run: type(NUMBERS) },
  { kind: "nonsense typed", weight: 3, on: BOX, run: type(NONSENSE) },
  { kind: "formula typed", weight: 4, on: BOX, named: "^Formula", run: type(FORMULAS) },
  { kind: "view", weight: 5, on: "nav[aria-label=Views] button" },
  { kind: "view", weight: 5, on: "select[aria-label=View]", run: choose },
  { kind: "scene", weight: 6, on: SCENE, run: choose },
  { kind: "list", weight: 6, on: `main select, dialog select, aside select:not(${SCENE})`, run: choose },
  { kind: "option", weight: 7, on: "input[type=radio], input[type=checkbox]" },
  { kind: "panel button", weight: 6, on: "aside button", named: "^(?!Open a mesh)" },
  { kind: "unfold", weight: 10, on: "aside details:not([open]) summary, aside [aria-expanded=false]" },
  { kind: "reset", weight: 2, on: "aside button", named: "^Reset" },
  { kind: "example mesh", weight: 1, on: "aside button", named: "^Example" },
  { kind: "stage button", weight: 8, on: "main button" },
  { kind: "instrument", weight: 3, on: "[aria-label=Instruments] button" },
  { kind: "handle dragged", weight: 4, on: "main [aria-label^=Move], main [role=application]", run: drag },
  { kind: "picture dragged", weight: 2, on: PICTURE, run: drag },
  { kind: "picture zoomed", weight: 2, on: PICTURE, run: wheel },
  { kind: "picture clicked", weight: 1, on: PICTURE },
  { kind: "lesson", weight: 15, on: "[aria-label=Lesson] button, main ol button" },
  { kind: "top bar", weight: 2, on: "header:has(h1) > div button" },
  { kind: "menu", weight: 100, on: "[role=menu] button", named: "^(?!Open a mesh)" },
  { kind: "dialog button", weight: 15, on: "button:is(dialog *)" },
  { kind: "dialog closed", weight: 20, on: "button:is(dialog *)", named: "^Close$" },
  { kind: "cancel", weight: 30, on: "button", named: "^(Cancel|Stop computing)$" },
  { kind: "key", weight: 4, run: press(KEYS) },
  { kind: "back", weight: 4, run: travel(-1) },
  { kind: "forward", weight: 2, run: travel(1) },
  { kind: "address edited", weight: 2, run: editAddress },
  { kind: "reload", weight: 0.7, run: (page) => page.reload().then(() => "") },
  { kind: "resize", weight: 2, run: resize },
  { kind: "context lost", weight: 1, run: loseContext },
  { kind: "worker killed", weight: 1.5, run: killWorker },
];

/** Does one of the actions that are possible now. */
export async function act(page: Page, dice: Dice): Promise<{ kind: string; detail: string }> {
  await page.waitForFunction(() => document.querySelector("main"));
  const order = dice.shuffle(ACTIONS);
  const target = await aim(page, order, dice.share());
  const { kind, run } = order[target.wish];
  const done = await (run ? run(page, dice, target) : page.mouse.click(target.x, target.y));
  return { kind, detail: `${target.name} ${done ?? ""}`.trim() };
}
