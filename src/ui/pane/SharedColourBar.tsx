import { useLayoutEffect, useRef } from "react";
import { FIELDS } from "../../fields/fields.ts";
import { type ColourScale, drawColourBar } from "../../render/annotations/colourBar.ts";
import { Sheet } from "../../render/annotations/sheet.ts";
import styles from "./Pane.module.css";
import { useStage } from "./stageContext.ts";
import { useCanvasSize } from "./useCanvasSize.ts";

/** Room for the title above an upright bar, and for its power of ten below. */
const END = 28;

/** The one colour bar of panes that share a scale. It fills its box, and stands upright in a tall one. */
export function SharedColourBar({ field, range: { min, max }, clipped: [below, above] }: ColourScale) {
  const { theme } = useStage();
  const canvas = useRef<HTMLCanvasElement>(null);
  const size = useCanvasSize(canvas);
  useLayoutEffect(() => {
    const context = canvas.current?.getContext("2d");
    if (!context || !size) return;
    Object.assign(context.canvas, { width: size.pixelsAcross, height: size.pixelsDown });
    const width = size.width / theme.scale;
    const ratio = size.pixelsAcross / width;
    const height = size.pixelsDown / ratio;
    const upright = height > width;
    const place = upright
      ? { left: 6, top: END, width: width - 6, height: height - 2 * END }
      : { left: 0, top: 0, width, height };
    context.scale(ratio, ratio);
    const scale = { field, range: { min, max }, clipped: [below, above] as const };
    drawColourBar(new Sheet(context, theme, ratio), { ...place, upright }, scale);
  }, [field, min, max, below, above, size, theme]);
  return (
    <div
      className={styles.sharedBar}
      role="img"
      aria-label={`Colour bar of all panes: ${FIELDS[field].label}`}
    >
      <canvas ref={canvas} />
    </div>
  );
}
