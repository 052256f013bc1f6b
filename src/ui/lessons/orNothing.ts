import { notify } from "../../store/notices.ts";

/** Stands in for a component that could not be loaded, so that the rest of the page lives on. */
export function orNothing(): { default: () => null } {
  notify("warning", "This part of Anisolab could not be loaded. Check the connection and reload.");
  return { default: () => null };
}
