import { useMemo } from "react";
import { SCENES } from "../../../scenes/scenes.ts";
import { useStore } from "../../../store/store.ts";

/** The domain's width over its height, which decides how panes are best laid out. */
export function useDomainAspect(): number {
  const scene = useStore((state) => state.settings.scene);
  const imported = useStore((state) => state.imported);
  return useMemo(() => {
    const { xMin, xMax, yMin, yMax } = SCENES[scene].domain(useStore.getState().settings, imported);
    return (xMax - xMin) / (yMax - yMin);
  }, [scene, imported]);
}
