/** Finds a control that a user could reach, in one round trip and without waiting for the page to be still. */
import type { Page } from "@playwright/test";

export interface Wish {
  /** A selector. Without one the wish is always met. */
  on?: string;
  /** A pattern for the control's name. */
  named?: string;
}

export interface Target {
  /** Which of the wishes was met. */
  wish: number;
  name: string;
  /** The centre and the size. */
  x: number;
  y: number;
  width: number;
  height: number;
}

function findTarget([wishes, share]: [Wish[], number]): Target | undefined {
  const nameOf = (element: Element) => (element.ariaLabel ?? element.textContent).trim().slice(0, 40);
  const root = document.querySelector("dialog:modal") ?? document;
  for (const [wish, { on, named = "" }] of wishes.entries()) {
    if (!on) return { wish, name: "", x: 0, y: 0, width: 0, height: 0 };
    const found = [...root.querySelectorAll(on)].filter(
      (element) =>
        element.checkVisibility() && !element.matches(":disabled") && new RegExp(named).test(nameOf(element)),
    );
    const start = Math.floor(share * found.length);
    for (const element of [...found.slice(start), ...found.slice(0, start)]) {
      element.scrollIntoView({ block: "nearest", inline: "nearest", behavior: "instant" });
      const { left, top, width, height } = element.getBoundingClientRect();
      const [x, y] = [left + width / 2, top + height / 2];
      const around = element.matches("canvas")
        ? element.parentElement
        : (element.closest("label") ?? element);
      if (!around.contains(document.elementFromPoint(x, y))) continue;
      Object.assign(window, { aimedAt: element });
      return { wish, name: nameOf(element), x, y, width, height };
    }
  }
  return undefined;
}

/** The first wish that can be met. `share` chooses among its controls. */
export const aim = (page: Page, wishes: Wish[], share = 0) =>
  page.evaluate(findTarget, [wishes.map(({ on, named }) => ({ on, named })), share]);

/** Gives the keyboard to the control last found, with its text selected. */
export const focusTarget = (page: Page) =>
  page.evaluate(() => {
    window.aimedAt.focus();
    window.aimedAt.select?.();
  });
