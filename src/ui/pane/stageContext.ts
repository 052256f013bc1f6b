import { createContext, useContext } from "react";
import type { Stage } from "../../render/stage.ts";
import type { Theme } from "../../render/theme.ts";

interface StageContextValue {
  /** `stage.panes()` lists the panes on the page, and `stage.render` draws a picture for export. */
  stage: Stage;
  theme: Theme;
}

export const StageContext = createContext<StageContextValue | undefined>(undefined);

export function useStage(): StageContextValue {
  const value = useContext(StageContext);
  if (!value) throw new Error("A pane needs a StageProvider above it.");
  return value;
}
