import { type ReactNode, useEffect, useState } from "react";
import type { Stage } from "../../render/stage.ts";
import { readTheme } from "../../render/theme.ts";
import { StageContext } from "./stageContext.ts";

/** Gives all panes below it one WebGL context, and redraws them when the theme changes or a font arrives. */
export function StageProvider({ stage, children }: { stage: Stage; children: ReactNode }) {
  const [value, setValue] = useState(() => ({ stage, theme: readTheme() }));

  useEffect(() => {
    const update = () => setValue({ stage, theme: readTheme() });
    const listening = new AbortController();
    const observer = new MutationObserver(update);
    observer.observe(document.documentElement, { attributes: true });
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", update, listening);
    document.fonts.addEventListener("loadingdone", update, listening);
    stage.motion.listen(listening.signal);
    // A reset of the GPU empties 2D canvases too. Each is drawn again for a new reading of the theme.
    addEventListener("contextrestored", update, { capture: true, signal: listening.signal });
    // An effect below may have set the theme since the first reading.
    queueMicrotask(update);
    stage.start();
    return () => {
      observer.disconnect();
      listening.abort();
      stage.stop();
    };
  }, [stage]);

  return <StageContext value={value}>{children}</StageContext>;
}
