/** Presenter mode: the full screen, with type and lines that grow with it. */
import { dismiss, notify } from "../../store/notices.ts";
import { useScreen } from "../../store/screen.ts";

/** The interface is laid out as for a window of this size and then magnified, so all projectors show the same. */
const LAYOUT = { width: 1024, height: 576 };

function magnification(): number {
  const fitting = Math.min(innerWidth / LAYOUT.width, innerHeight / LAYOUT.height);
  return Math.max(1, Math.floor(100 * fitting) / 100);
}

/** Where full screen is refused or missing, as on iPhones, the window serves. */
function present(presenting: boolean): void {
  useScreen.setState({ presenting });
  if (presenting) document.documentElement.requestFullscreen?.().catch(() => {});
  else if (document.fullscreenElement) void document.exitFullscreen();
}

export const togglePresenting = (): void => present(!useScreen.getState().presenting);

/** The focus would keep the top bar over the pictures. */
function leaveTopBar(): void {
  document.querySelector<HTMLElement>("header:has(h1) :focus:not(dialog *, [role=menu] *)")?.blur();
}

/** Keeps the root element in presenter mode until the returned function is called. */
export function keepPresenting(): () => void {
  const root = document.documentElement;
  const listening = new AbortController();
  const magnify = () => root.style.setProperty("--ui-scale", String(magnification()));
  // An Escape that was meant for a dialog leaves full screen too, but should not end the presentation.
  const hasDialog = () => document.querySelector("dialog[open]") !== null;

  function onKeyDown(event: KeyboardEvent) {
    // A clicker's "start" key is F5, which would reload the page.
    if (event.key === "F5") {
      event.preventDefault();
      present(true);
    }
    if (/^(Page|Arrow)/.test(event.key)) leaveTopBar();
    const isTaken = event.target instanceof Element && event.target.closest("input[type=text], [role=menu]");
    if (event.key === "Escape" && !isTaken && !hasDialog()) present(false);
  }

  root.dataset.presenter = "";
  magnify();
  leaveTopBar();
  const hint = notify("info", "The menus are at the top edge. Escape or P leaves presenter mode.");
  addEventListener("resize", magnify, listening);
  addEventListener("keydown", onKeyDown, listening);
  document.addEventListener(
    "fullscreenchange",
    () => document.fullscreenElement || hasDialog() || present(false),
    listening,
  );
  return () => {
    listening.abort();
    dismiss(hint);
    delete root.dataset.presenter;
    root.style.removeProperty("--ui-scale");
  };
}
