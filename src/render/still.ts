import { InputError } from "../solver/inputError.ts";
import { compose, TITLE_BAND } from "./annotations/compose.ts";
import type { Device } from "./gl/device.ts";
import { Painter } from "./gl/painter.ts";
import type { Picture } from "./picture.ts";
import { createView, type View } from "./view.ts";

/**
 * Fills a canvas with a picture, its title, axes and colour bar. Type and lines are `ratio` times their size on the
 * screen. The view lies at the bottom of the canvas, and the context is left to draw in its pixels.
 */
export function drawStill(
  device: Device,
  picture: Picture,
  context: CanvasRenderingContext2D,
  ratio: number,
): View {
  const { width, height } = context.canvas;
  const slot = {
    left: 0,
    width,
    height: height - (picture.bare ? 0 : Math.round(TITLE_BAND * ratio)),
    ratio,
  };
  if (!device.makeRoom(width, slot.height))
    throw new InputError(`This device cannot draw ${width} × ${height} pixels. Choose a smaller size.`);
  const view = createView({ ...picture, sharesBar: false }, width / ratio, slot.height / ratio);
  const painter = new Painter(device);
  device.paint(false, () => painter.paint(view, slot));
  compose(context, view, device.canvas, slot);
  painter.dispose();
  return view;
}
