/** Where a pane's picture and colour bar go. Lengths are those of a `View`. */
import { clamp } from "./camera.ts";
import { centreOf, type Rect } from "./lens.ts";
import type { DomainUnits } from "./units.ts";

/** The room for a colour bar with its labels. */
export type BarPlace = Rect & { upright: boolean };

const MARGINS = { left: 38, top: 24, right: 12, bottom: 36 };
/** In a small pane the title of the x axis gives way to the picture. */
const TIGHT_MARGINS = { left: 34, top: 22, right: 9, bottom: 22 };
const SMALL_PANE = 400;
/** A zoomed picture has longer labels, and needs the title for their offset. */
const ZOOMED_MARGINS = { left: 46, bottom: 36 };
const BAR = { width: 60, height: 34 };
const NO_BAR = { width: 0, height: 0 };

/**
 * The colour bar goes beside or below the picture, whichever leaves the picture larger. The last argument limits
 * what the frame shows, in the domain's units.
 */
export function flatLayout(
  width: number,
  height: number,
  { halfU, halfV }: DomainUnits,
  zoom: number,
  hasBar: boolean,
  [mostAcross, mostDown]: readonly number[] = [Infinity, Infinity],
) {
  const [across, down] = [2 * halfU, 2 * halfV];
  const margins = Math.min(width, height) < SMALL_PANE ? TIGHT_MARGINS : MARGINS;
  const barSize = hasBar ? BAR : NO_BAR;
  const [beside, below] = [true, false].map((upright) => {
    const room = {
      left: margins.left,
      top: margins.top,
      width: Math.max(20, width - margins.left - margins.right - (upright ? barSize.width : 0)),
      height: Math.max(20, height - margins.top - margins.bottom - (upright ? 0 : barSize.height)),
    };
    return { upright, room, scale: Math.min(room.width / across, room.height / down) };
  });
  const { upright, room, scale } = beside.scale > below.scale ? beside : below;
  // Both sides give way alike, so that the middle stays where it is during a zoom.
  const inset = (side: "left" | "bottom") =>
    (ZOOMED_MARGINS[side] - margins[side]) * clamp(4 * (zoom - 1), 0, 1);
  const [x, y] = centreOf(room);
  const frameWidth = clamp(
    room.width - 2 * inset("left"),
    20,
    scale * Math.min(across * Math.max(1, zoom), mostAcross * zoom),
  );
  const frameHeight = clamp(
    room.height - 2 * inset("bottom"),
    20,
    scale * Math.min(down * Math.max(1, zoom), mostDown * zoom),
  );
  const frame = {
    left: x - frameWidth / 2,
    top: y - frameHeight / 2,
    width: frameWidth,
    height: frameHeight,
  };
  /** The height under the frame that its labels and title may take. */
  const foot = margins.bottom + inset("bottom");
  const bar: BarPlace = upright
    ? { ...frame, left: frame.left + frame.width + margins.right + 2, width: barSize.width, upright }
    : { ...frame, top: frame.top + frame.height + foot, height: barSize.height, upright };
  return { room, frame, bar, foot, scale: scale * zoom };
}

export function surfaceLayout(width: number, height: number, hasBar: boolean) {
  const upright = width > 1.25 * height;
  const barSize = hasBar ? BAR : NO_BAR;
  const frame = {
    left: 0,
    top: 0,
    width: width - (upright ? barSize.width : 0),
    height: height - (upright ? 0 : barSize.height),
  };
  const length = Math.min(420, upright ? 0.7 * height : width - 40);
  const bar: BarPlace = upright
    ? { left: frame.width, top: (height - length) / 2, width: barSize.width, height: length, upright }
    : { left: (width - length) / 2, top: frame.height, width: length, height: barSize.height, upright };
  return { frame, bar };
}

/** The domain covers the whole canvas. */
export function bareLayout(width: number, height: number, { halfU, halfV }: DomainUnits, zoom: number) {
  const frame = { left: 0, top: 0, width, height };
  const scale = (zoom * Math.max(width / halfU, height / halfV)) / 2;
  return { room: frame, frame, bar: { ...frame, width: 0, upright: true }, foot: 0, scale };
}
