import { useEffect } from "react";
import { useShallow } from "zustand/react/shallow";
import { setSettings, useStore } from "../../../../store/store.ts";
import { usePlayback } from "../film/playback.ts";

/** Long enough to read why the obstacle has stopped. */
const BLOCKED_MS = 3000;

/** An obstacle that cannot reach its handle gets it back, so that the link and a new start have a place that is possible. */
export function useReachedPlace(): void {
  const goal = useStore(useShallow(({ settings: { x0, y0, angle } }) => ({ x0, y0, angle })));
  const blockedAt = usePlayback(
    useShallow(({ frame, playing }) => {
      if (!playing || !frame?.result.notices.some(({ places }) => places)) return undefined;
      const { x0, y0, angle } = frame.result.settings;
      return { x0, y0, angle };
    }),
  );
  useEffect(() => {
    if (!blockedAt || JSON.stringify(blockedAt) === JSON.stringify(goal)) return;
    const timer = setTimeout(() => setSettings(blockedAt), BLOCKED_MS);
    return () => clearTimeout(timer);
  }, [blockedAt, goal]);
}
