/** Light or dark. It belongs to the viewer's device, so it is not part of a link. */
import { create } from "zustand";
import { withStorage } from "./storage.ts";

export type Theme = "system" | "light" | "dark";

const KEY = "anisolab-theme";

export const useTheme = create<{ theme: Theme }>(() => ({ theme: "system" }));

export function chooseTheme(theme: Theme): void {
  useTheme.setState({ theme });
  withStorage((storage) => storage.setItem(KEY, theme));
}

/** Keeps `data-theme` on the root element at "light" or "dark". */
export function connectTheme(): void {
  const systemDark = matchMedia("(prefers-color-scheme: dark)");
  function apply() {
    const { theme } = useTheme.getState();
    document.documentElement.dataset.theme =
      theme !== "system" ? theme : systemDark.matches ? "dark" : "light";
  }
  const stored = withStorage((storage) => storage.getItem(KEY));
  if (stored === "light" || stored === "dark") useTheme.setState({ theme: stored });
  apply();
  useTheme.subscribe(apply);
  systemDark.addEventListener("change", apply);
}
