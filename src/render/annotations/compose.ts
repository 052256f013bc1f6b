import type { Slot } from "../gl/uniforms.ts";
import { clippedEnds } from "../picture.ts";
import { css, holeColour } from "../theme.ts";
import type { View } from "../view.ts";
import { drawAxes } from "./axes.ts";
import { drawColourBar } from "./colourBar.ts";
import { drawLegend } from "./legend.ts";
import { drawMagnifier, drawPlaces } from "./marks.ts";
import { Sheet } from "./sheet.ts";
import { drawSurfaceAxes } from "./surfaceAxes.ts";

/** The height of the band that an exported picture has for its title. */
export const TITLE_BAND = 34;

/** An imported mesh has no cells in its holes, so the box around it gets their colour first. */
function shadeGaps(sheet: Sheet, { picture, domain, frame, toScreen }: View): void {
  if (picture.result.solution.space.mesh.grid) return;
  const [left, top] = toScreen(domain.xMin, domain.yMax).map((at) => Math.max(at, 0));
  const [right, bottom] = toScreen(domain.xMax, domain.yMin);
  const [width, height] = [
    Math.min(right, frame.left + frame.width) - left,
    Math.min(bottom, frame.top + frame.height) - top,
  ];
  sheet.box({ left, top, width, height }).fill(css(holeColour(picture.theme)));
}

/**
 * Fills a 2D canvas with the slot that WebGL drew, and all that goes behind and over it. The slot takes the
 * bottom of the canvas; if there is room above it, the title goes there. A coarser slot is enlarged.
 */
export function compose(
  context: CanvasRenderingContext2D,
  view: View,
  source: HTMLCanvasElement,
  slot: Slot,
): void {
  const { theme, title, bare } = view.picture;
  const { orbit, magnifier } = view;
  const { left, width, height } = slot;
  const { canvas } = context;
  const ratio = canvas.width / view.width;
  const band = canvas.height - Math.round(ratio * view.height);
  const sheet = new Sheet(context, theme, ratio);
  context.resetTransform();
  context.fillStyle = css(theme.surface);
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.setTransform(ratio, 0, 0, ratio, 0, band);
  if (band > 0) sheet.text(title, 16, 4 - TITLE_BAND / 2, { size: 15, weight: 600, colour: theme.text });

  if (!orbit) sheet.within(view.frame, () => shadeGaps(sheet, view));
  else if (!bare) sheet.within(view.frame, () => drawSurfaceAxes(sheet, view, orbit));
  context.drawImage(
    source,
    left,
    source.height - height,
    width,
    height,
    0,
    0,
    width / slot.ratio,
    height / slot.ratio,
  );
  if (bare) return;
  const titleWidth = orbit ? 0 : drawAxes(sheet, view);
  const { field, range, sharesBar } = view.picture;
  if (range && !sharesBar)
    drawColourBar(sheet, view.bar, { field, range, clipped: clippedEnds(view.picture) });
  drawLegend(sheet, view, titleWidth);
  if (magnifier) drawMagnifier(sheet, view, magnifier);
  drawPlaces(sheet, view);
}
