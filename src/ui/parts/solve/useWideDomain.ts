import { useMemo } from "react";
import { SCENES } from "../../../scenes/scenes.ts";
import { useStore } from "../../../store/store.ts";

/** Whether the domain is so wide that panes are better stacked than side by side. */
export function useWideDomain(): boolean {
  const scene = useStore((state) => state.settings.scene);
  const imported = useStore((state) => state.imported);
  return useMemo(() => {
    const { xMin, xMax, yMin, yMax } = SCENES[scene].domain(useStore.getState().settings, imported);
    return xMax - xMin > 1.6 * (yMax - yMin);
  }, [scene, imported]);
}
