import { useShallow } from "zustand/react/shallow";
import type { Camera } from "../../../render/camera.ts";
import { type AppState, setParams, useStore } from "../../../store/store.ts";
import { mediaList, useMedia } from "../../kit/useMedia.ts";
import type { PaneProps } from "../../pane/paneProps.ts";
import { cameraOf, movedPart, NARROW_SCREEN } from "./storedCamera.ts";

const NARROW = `(max-width: ${NARROW_SCREEN}px)`;

export const cameraIn = ({ camera, settings }: AppState): Camera =>
  cameraOf(camera, settings, mediaList(NARROW).matches);

function setCamera(camera: Camera): void {
  setParams({ camera: movedPart(camera, useStore.getState().settings, mediaList(NARROW).matches) });
}

export function useCamera(): Pick<PaneProps, "camera" | "onCamera"> {
  const isNarrow = useMedia(NARROW);
  const camera = useStore(useShallow((state) => cameraOf(state.camera, state.settings, isNarrow)));
  return { camera, onCamera: setCamera };
}
