import { useMemo } from "react";
import type { Range } from "../../fields/field.ts";
import { limitCamera } from "../../render/camera.ts";
import type { Picture } from "../../render/picture.ts";
import type { Theme } from "../../render/theme.ts";
import { createView, type View } from "../../render/view.ts";
import type { PaneProps } from "./paneProps.ts";
import type { CanvasSize } from "./useCanvasSize.ts";

/** The same view for as long as the picture is the same, even if the props are new arrays and objects. */
export function useView(
  props: PaneProps,
  range: Range | undefined,
  theme: Theme,
  size: CanvasSize | undefined,
): View | undefined {
  const {
    result,
    field,
    overlays,
    title,
    surface = false,
    exaggerate = false,
    magnifier = false,
    places = [],
    sharesBar,
  } = props;
  const camera = limitCamera(props.camera);
  const plain = JSON.stringify({
    field,
    range,
    overlays,
    surface,
    camera,
    exaggerate,
    magnifier,
    places,
    title,
    sharesBar,
  });
  return useMemo(() => {
    if (!result || !size) return undefined;
    const picture: Picture = { ...JSON.parse(plain), result, theme };
    const width = size.width / theme.scale;
    return createView(picture, width, (width * size.pixelsDown) / size.pixelsAcross);
  }, [plain, result, theme, size]);
}
