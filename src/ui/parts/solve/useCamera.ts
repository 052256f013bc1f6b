import { useSyncExternalStore } from "react";
import { useShallow } from "zustand/react/shallow";
import type { Camera } from "../../../render/camera.ts";
import { type AppState, setParams, useStore } from "../../../store/store.ts";
import type { PaneProps } from "../../pane/paneProps.ts";
import { cameraOf, movedPart, NARROW_SCREEN } from "./storedCamera.ts";

let query: MediaQueryList | undefined;
const narrowScreen = () => (query ??= matchMedia(`(max-width: ${NARROW_SCREEN}px)`));

function onScreenChange(listener: () => void): () => void {
  narrowScreen().addEventListener("change", listener);
  return () => narrowScreen().removeEventListener("change", listener);
}

export const cameraIn = ({ camera, settings }: AppState): Camera =>
  cameraOf(camera, settings, narrowScreen().matches);

function setCamera(camera: Camera): void {
  setParams({ camera: movedPart(camera, useStore.getState().settings, narrowScreen().matches) });
}

export function useCamera(): Pick<PaneProps, "camera" | "onCamera"> {
  const isNarrow = useSyncExternalStore(onScreenChange, () => narrowScreen().matches);
  const camera = useStore(useShallow((state) => cameraOf(state.camera, state.settings, isNarrow)));
  return { camera, onCamera: setCamera };
}
