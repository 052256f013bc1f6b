/**
 * A seeded random walk through the app. ANISOLAB_WALK_ACTIONS sets its length and ANISOLAB_WALK_SEED its seed.
 * The seed fixes every draw. What a draw hits depends on what is on show, and so a little on the machine's pace.
 */
import { expect, test } from "./support/app.ts";
import { act, keepContexts, PROVOKED, SIZES } from "./walk/actions.ts";
import { Inspector, leaveLargeSolve } from "./walk/checkpoint.ts";
import { Dice } from "./walk/dice.ts";
import { isLarge } from "./walk/expected.ts";

const ACTIONS = Number(process.env.ANISOLAB_WALK_ACTIONS ?? 60);
const SEED = Number(process.env.ANISOLAB_WALK_SEED ?? 1);
const CHECK_EVERY = 15;
/** A large solve is under way for so many actions, and is then cancelled and left. */
const LARGE_FOR = 3;
const LAST_ACTIONS = 2 * CHECK_EVERY;

test.use({ viewport: SIZES[0], allowedErrors: new RegExp(PROVOKED) });

test("a random walk leaves no error, no spinner and no picture behind its settings", async ({ page }) => {
  expect([ACTIONS, SEED].every(Number.isInteger), "The length and the seed are whole numbers").toBe(true);
  test.setTimeout(180_000 + 2000 * ACTIONS);
  const trail: string[] = [];
  const counts: Record<string, number> = {};
  const errors: string[] = [];
  const note = (error: string) => error.includes(PROVOKED) || errors.push(error);
  page.on("console", (message) => message.type() === "error" && note(message.text()));
  page.on("pageerror", ({ message, stack }) => note(`${message}\n${stack}`));
  await page.addInitScript(keepContexts);
  await page.goto("./#H=1/4");
  const inspector = new Inspector(page);

  try {
    for (let number = 1, large = 0; number <= ACTIONS; number++) {
      const { kind, detail } = await act(page, new Dice(SEED, number));
      trail.push(`${number}. ${kind}: ${detail}  → ${new URL(page.url()).hash.slice(0, 300)}`);
      counts[kind] = (counts[kind] ?? 0) + 1;
      large = isLarge(page.url()) ? large + 1 : 0;
      if (large >= LARGE_FOR) await leaveLargeSolve(page);
      if (number % CHECK_EVERY === 0 || number === ACTIONS) await inspector.check();
      expect(errors, "Errors in the console").toEqual([]);
    }
  } catch (error) {
    console.log([`Seed ${SEED}. The last actions:`, ...trail.slice(-LAST_ACTIONS), page.url()].join("\n"));
    throw error;
  }
  expect(inspector.counts.pictures).toBeGreaterThan(0);
  if (process.env.ANISOLAB_WALK_ACTIONS) console.log({ seed: SEED, done: counts, checked: inspector.counts });
});
