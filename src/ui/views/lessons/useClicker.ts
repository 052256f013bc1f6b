/** Steps a lesson with the keys that presenters' clickers send. */
import { useEffect } from "react";
import { stepBy } from "../../parts/lessons/navigation.ts";

const PAGE_KEYS: Partial<Record<string, 1 | -1>> = { PageDown: 1, PageUp: -1 };

/** The other keys, each with the elements that have a use of their own for it. */
const FIELDS = "input, select, textarea";
const SHARED_KEYS: Partial<Record<string, [way: 1 | -1, keptBy: string]>> = {
  ArrowRight: [1, FIELDS],
  ArrowLeft: [-1, FIELDS],
  ArrowDown: [1, "main, aside, [tabindex='0']"],
  ArrowUp: [-1, "main, aside, [tabindex='0']"],
  " ": [1, "input:not([type=range]), select, textarea, button, summary, [role=button]"],
};

export function useClicker(): void {
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    /** The box whose text has not been applied yet. */
    let typingIn: EventTarget | null = null;

    function step(event: KeyboardEvent, way: 1 | -1) {
      const { target, altKey, ctrlKey, metaKey, shiftKey, key, repeat } = event;
      if (altKey || ctrlKey || metaKey || (shiftKey && key !== " ") || target === typingIn) return;
      if (target instanceof HTMLTextAreaElement || document.querySelector("dialog[open], [role=menu]"))
        return;
      event.preventDefault();
      event.stopPropagation();
      if (!repeat) stepBy(shiftKey ? -1 : way);
    }
    // The page keys come before a control's own, as the focus stays on whichever was used last.
    function onKeyFirst(event: KeyboardEvent) {
      if (event.key === "Enter" || event.key === "Escape") typingIn = null;
      const way = PAGE_KEYS[event.key];
      if (way) step(event, way);
    }
    function onKeyLast(event: KeyboardEvent) {
      const shared = SHARED_KEYS[event.key];
      if (!shared || event.defaultPrevented) return;
      const [way, keptBy] = shared;
      if (!(event.target instanceof Element && event.target.closest(keptBy))) step(event, way);
    }
    function onInput({ target }: Event) {
      if (target instanceof HTMLInputElement && target.type === "text") typingIn = target;
    }
    addEventListener("keydown", onKeyFirst, { signal, capture: true });
    addEventListener("keydown", onKeyLast, { signal });
    addEventListener("input", onInput, { signal });
    addEventListener("focusout", () => (typingIn = null), { signal });
    return () => listening.abort();
  }, []);
}
