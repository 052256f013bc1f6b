/** Keeps the address in step with the state, with one history entry per drag, click or key press. */
import { linkOfAddress, linkText } from "./link.ts";
import { applyLink, useStore } from "./store.ts";

/** Changing the address is slow and browsers ration it, so an entry is rewritten only this often, or in a drag's pauses. */
const REWRITE_MS = 400;
/** Changes that no pointer or key holds together, as of a wheel or an animation, end after this pause. */
const PAUSE_MS = 500;

/** The full address of the state on show. */
function currentAddress(): string {
  return `${location.href.split(/[?#]/)[0]}#${linkText(useStore.getState())}`;
}

/** While an animation runs: whether it has its entry yet. */
let animation: { entered: boolean } | undefined;

/** All changes make one new entry, however slowly they come, until the returned function is called. */
export function asOneEntry(): () => void {
  animation = { entered: false };
  return () => (animation = undefined);
}

/** Opens link text in place of the current entry, so that the back button passes over it. */
export function replaceLink(text: string): void {
  history.replaceState(null, "", `${location.href.split(/[?#]/)[0]}#${text}`);
  dispatchEvent(new PopStateEvent("popstate"));
}

export function connectHistory(): void {
  /** The address of the state that the current entry stands for. */
  let written = "";
  let reading = false;
  let held = false;
  let lastChange = -Infinity;
  let rewrite: ReturnType<typeof setTimeout> | undefined;
  let due = "";

  function read() {
    clearTimeout(rewrite);
    rewrite = undefined;
    reading = true;
    applyLink(linkOfAddress(location.search + location.hash));
    reading = false;
    written = currentAddress();
    lastChange = -Infinity;
  }

  function flush() {
    if (rewrite === undefined) return;
    clearTimeout(rewrite);
    rewrite = undefined;
    history.replaceState(null, "", due);
  }

  function record() {
    const address = currentAddress();
    if (address === written) return;
    const now = performance.now();
    const continues = animation?.entered ?? now - lastChange < (held ? Infinity : PAUSE_MS);
    if (animation) animation.entered = true;
    written = address;
    lastChange = animation ? -Infinity : now;
    // A frame shares its history with the page around it.
    if (continues || useStore.getState().embed) {
      due = address;
      if (held) rewrite = void clearTimeout(rewrite);
      rewrite ??= setTimeout(flush, REWRITE_MS);
    } else {
      flush();
      history.pushState(null, "", address);
    }
  }

  function press(event: Event) {
    if (event instanceof KeyboardEvent && event.repeat) return;
    // A second finger joins the gesture of the first.
    if (event instanceof PointerEvent && !event.isPrimary) return;
    flush();
    held = true;
    lastChange = -Infinity;
  }

  function release() {
    held = false;
    flush();
  }

  read();
  // The solver hears of a change first.
  useStore.subscribe(() => reading || queueMicrotask(record));
  addEventListener("popstate", read);
  for (const type of ["pointerdown", "keydown"]) addEventListener(type, press, true);
  for (const type of ["pointerup", "pointercancel", "keyup"]) addEventListener(type, release, true);
  for (const type of ["blur", "pagehide"]) addEventListener(type, release);
}
