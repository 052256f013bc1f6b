import { useMemo } from "react";
import { sharedRange } from "../../fields/range.ts";
import { limitCamera } from "../../render/camera.ts";
import { boxToFit, fittedRange } from "../../render/fittedRange.ts";
import type { Picture } from "../../render/picture.ts";
import type { Theme } from "../../render/theme.ts";
import { createView, type View } from "../../render/view.ts";
import { useSharingBox } from "./boxToFit.ts";
import type { PaneProps } from "./paneProps.ts";
import type { CanvasSize } from "./useCanvasSize.ts";
import { useSteadyRange } from "./useSteadyRange.ts";

/** The same view for as long as the picture is the same, even if the props are new arrays and objects. */
export function useView(props: PaneProps, theme: Theme, size: CanvasSize | undefined): View | undefined {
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
    fit = "own",
  } = props;
  const camera = limitCamera(props.camera);
  const plain = JSON.stringify({
    field,
    overlays,
    surface,
    camera,
    exaggerate,
    magnifier,
    places,
    title,
    sharesBar,
  });
  const viewWith = useMemo(() => {
    if (!result || !size) return undefined;
    const width = size.width / theme.scale;
    const height = (width * size.pixelsDown) / size.pixelsAcross;
    return (scale: Partial<Picture>) =>
      createView({ ...JSON.parse(plain), result, theme, ...scale }, width, height);
  }, [plain, result, theme, size]);

  const isFitting = camera.fit > 0 && fit !== "never";
  const fittedTo = useMemo(
    () => (isFitting && viewWith ? boxToFit(viewWith({})) : undefined),
    [isFitting, viewWith],
  );
  useSharingBox(fit === "shared" ? fittedTo : undefined);
  const fitted = useMemo(
    () => (fit === "own" && result && fittedTo ? fittedRange([{ result, field }], fittedTo) : undefined),
    [fit, result, field, fittedTo],
  );
  const own = useSteadyRange(field, fitted ?? (result && sharedRange([{ result, field }])));
  const { min, max } = (own && !fitted && props.range) || own || {};
  const box = fitted || fit === "shared" ? fittedTo : undefined;
  return useMemo(
    () =>
      viewWith?.({ range: min === undefined || max === undefined ? undefined : { min, max }, fittedTo: box }),
    [viewWith, min, max, box],
  );
}
