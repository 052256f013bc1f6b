import { linkText } from "./link.ts";
import type { AppState } from "./store.ts";

/** The full address of a state, for a window of its own or for a frame. */
export function addressOf(state: AppState, embed = false): string {
  return `${location.href.split(/[?#]/)[0]}#${linkText({ ...state, embed })}`;
}
