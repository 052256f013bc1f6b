/** A projector or a phone shows only part of a view, and a clicker cannot scroll. */
import { useEffect } from "react";
import { isFilm } from "../../../scenes/scenes.ts";
import { settingsIn } from "../../../lessons/states.ts";
import type { LinkState } from "../../../store/link.ts";
import { useScreen } from "../../../store/screen.ts";

const LOOK_MS = 150;
const STAGE = "main > div";

/** As little as it takes. Unlike `scrollIntoView`, this leaves the page round a frame alone. */
export function scrollToPart(box: Element, part: Element): void {
  const [outer, inner] = [box, part].map((element) => element.getBoundingClientRect());
  box.scrollBy({ top: Math.min(inner.top - outer.top, Math.max(0, inner.bottom - outer.bottom)) });
}

/** The part of a view that a step with this state is about, where that is not its top. */
function partOf(state: LinkState): string | undefined {
  if (state.view === "studies") return "main article > section";
  const settings = settingsIn(state);
  return isFilm(settings) && !settings.projection ? "main [aria-label='Plots over time'] > *" : undefined;
}

/** Scrolls to what the step is about, once its view has loaded. */
export function useInSight(state: LinkState): void {
  const presenting = useScreen((screen) => screen.presenting);
  useEffect(() => {
    const selector = partOf(state);
    document.querySelector(STAGE)?.scrollTo({ top: 0 });
    if (!selector) return;
    const looking = setInterval(() => {
      const part = document.querySelector(selector);
      const stage = part?.closest(STAGE);
      if (!part || !stage) return;
      clearInterval(looking);
      scrollToPart(stage, part);
    }, LOOK_MS);
    return () => clearInterval(looking);
  }, [state, presenting]);
}
