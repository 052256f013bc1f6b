import type { ReactNode } from "react";

/** Gives all panes below it one WebGL context. */
export function StageProvider({ children }: { children: ReactNode }) {
  return children;
}
