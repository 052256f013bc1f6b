import { createContext, useContext } from "react";
import { pixelOf, type Rect } from "../../render/lens.ts";
import { fromLevel, toLevel } from "../../render/pick.ts";
import type { Picture } from "../../render/picture.ts";
import type { View } from "../../render/view.ts";
import type { Point } from "../../solver/point.ts";

/** For instruments. Screen coordinates are CSS pixels from the corner of the box that a pane's children fill. */
export interface PaneView {
  picture: Picture;
  /** On a surface `toScreen` gives the point on it, and `toWorld` has no meaning. */
  surface: boolean;
  /** The part of the box that shows the mesh. */
  frame: Rect;
  /** The true width and height of one CSS pixel. They differ where a thin domain is stretched. */
  pixel: Point;
  toScreen(point: Point): Point;
  toWorld(point: Point): Point;
  /** Like these two, at a height in a surface's box from 0 to 1. */
  toLevel(point: Point, height: number): Point;
  fromLevel(point: Point, height: number): Point;
}

export function paneViewOf(view: View): PaneView {
  const { picture, orbit, frame, lens, toScreen, toWorld } = view;
  const { scale } = picture.theme;
  const [across, up] = pixelOf(lens);
  return {
    picture,
    surface: orbit !== undefined,
    frame: scaleRect(frame, scale),
    pixel: [across / scale, up / scale],
    toScreen(point) {
      const [x, y] = toScreen(...point);
      return [x * scale, y * scale];
    },
    toWorld: ([x, y]) => toWorld(x / scale, y / scale),
    toLevel(point, height) {
      const [x, y] = toLevel(view, point, height);
      return [x * scale, y * scale];
    },
    fromLevel: ([x, y], height) => fromLevel(view, [x / scale, y / scale], height),
  };
}

export function scaleRect({ left, top, width, height }: Rect, scale: number): Rect {
  return { left: left * scale, top: top * scale, width: width * scale, height: height * scale };
}

export const PaneViewContext = createContext<PaneView | undefined>(undefined);

/** Only for a pane's children, which are rendered once it has a picture. */
export function usePaneView(): PaneView {
  const view = useContext(PaneViewContext);
  if (!view) throw new Error("An instrument must be a child of a Pane.");
  return view;
}
