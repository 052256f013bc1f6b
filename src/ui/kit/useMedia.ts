import { useCallback, useSyncExternalStore } from "react";

const lists = new Map<string, MediaQueryList>();

export function mediaList(query: string): MediaQueryList {
  const list = lists.get(query) ?? matchMedia(query);
  lists.set(query, list);
  return list;
}

/** Whether the window meets a media query. */
export function useMedia(query: string): boolean {
  const subscribe = useCallback(
    (onChange: () => void) => {
      mediaList(query).addEventListener("change", onChange);
      return () => mediaList(query).removeEventListener("change", onChange);
    },
    [query],
  );
  return useSyncExternalStore(subscribe, () => mediaList(query).matches);
}

/** A phone held one way or the other, or a window as small. */
export function usePhone(): "upright" | "sideways" | undefined {
  const isLow = useMedia("(max-height: 480px) and (min-width: 561px)");
  const isNarrow = useMedia("(max-width: 760px)");
  return isLow ? "sideways" : isNarrow ? "upright" : undefined;
}
