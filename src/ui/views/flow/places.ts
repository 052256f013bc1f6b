import { findShape } from "../../../settings/shapes.ts";
import { useStore } from "../../../store/store.ts";
import type { Places } from "../../parts/panel/SettingsPanel.tsx";

/** A circle needs no rotation, and a formula has its own size. */
export function usePlaces(): Places {
  const shape = useStore((state) => findShape(state.settings.shape));
  return {
    reynolds: "nowhere",
    stab: "more",
    y0: "scene",
    radius: shape ? "scene" : "nowhere",
    angle: shape === "circle" ? "nowhere" : "scene",
  };
}
