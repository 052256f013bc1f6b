import { useMemo } from "react";
import { domainUnits } from "../../../render/units.ts";
import { SCENES } from "../../../scenes/scenes.ts";
import { useStore } from "../../../store/store.ts";

/** The domain's width over its height as it is drawn, which decides how panes are best laid out. */
export function useDomainAspect(): number {
  const scene = useStore((state) => state.settings.scene);
  const imported = useStore((state) => state.imported);
  return useMemo(() => {
    const { halfU, halfV } = domainUnits(SCENES[scene].domain(useStore.getState().settings, imported));
    return halfU / halfV;
  }, [scene, imported]);
}
