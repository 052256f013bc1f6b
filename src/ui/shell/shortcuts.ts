/** The keys that work everywhere. The shortcut sheet is written from this list. */
import { openDialog, useScreen } from "../../store/screen.ts";
import { reset, setParams, setView, useStore } from "../../store/store.ts";
import { chooseTheme } from "../../store/theme.ts";
import { VIEW_NAMES } from "../../store/viewRules.ts";
import { togglePresenting } from "./presenter.ts";

interface Shortcut {
  keys: string[];
  does: string;
  /** Gets the place of the pressed key in `keys`. */
  act(index: number): void;
}

const SLIDERS = ["x₀", "H", "γ"];

function showView(index: number): void {
  const { view, embed } = useStore.getState();
  if (!embed && view !== VIEW_NAMES[index]) setView(VIEW_NAMES[index]);
}

function focusSlider(index: number): void {
  document.querySelector<HTMLElement>(`input[type=range][aria-label^="${SLIDERS[index]},"]`)?.focus();
}

function focusNextPicture(): void {
  const pictures = [...document.querySelectorAll<HTMLElement>("main canvas[tabindex]")].filter(
    ({ offsetParent }) => offsetParent,
  );
  const current = pictures.findIndex((picture) => picture === document.activeElement);
  pictures.at((current + 1) % pictures.length)?.focus();
}

function toggleMesh(): void {
  const { overlays } = useStore.getState();
  const others = overlays.filter((name) => name !== "cells");
  setParams({ overlays: others.length < overlays.length ? others : ["cells", ...others] });
}

export const SHORTCUTS: Shortcut[] = [
  { keys: VIEW_NAMES.map((_, index) => String(index + 1)), does: "Go to a view", act: showView },
  { keys: ["X", "H", "G"], does: "Go to the slider of x₀, H or γ", act: focusSlider },
  { keys: ["N"], does: "Go to the next picture", act: focusNextPicture },
  { keys: ["M"], does: "Mesh lines on or off", act: toggleMesh },
  { keys: ["V"], does: "Surface or flat", act: () => setParams({ surface: !useStore.getState().surface }) },
  { keys: ["R"], does: "Reset the scene", act: reset },
  { keys: ["P"], does: "Presenter mode", act: togglePresenting },
  {
    keys: ["T"],
    does: "Light or dark",
    act: () => chooseTheme(document.documentElement.dataset.theme === "dark" ? "light" : "dark"),
  },
  { keys: ["S"], does: "Share, with a QR code", act: () => openDialog("share") },
  { keys: ["E"], does: "Export", act: () => openDialog("export") },
  { keys: ["?"], does: "This sheet", act: () => openDialog("shortcuts") },
];

const TAKES_KEYS = "input:not([type=range], [type=radio], [type=checkbox]), textarea, select, [role=menu] *";

function onKeyDown(event: KeyboardEvent): void {
  const { key, target, ctrlKey, metaKey, altKey, repeat, defaultPrevented } = event;
  if (ctrlKey || metaKey || altKey || repeat || defaultPrevented || !useScreen.getState().shortcuts) return;
  if ((target instanceof Element && target.matches(TAKES_KEYS)) || document.querySelector("dialog:modal"))
    return;
  const pressed = key.toUpperCase();
  const shortcut = SHORTCUTS.find(({ keys }) => keys.includes(pressed));
  if (!shortcut) return;
  event.preventDefault();
  shortcut.act(shortcut.keys.indexOf(pressed));
}

export function listenForShortcuts(): () => void {
  addEventListener("keydown", onKeyDown);
  return () => removeEventListener("keydown", onKeyDown);
}
