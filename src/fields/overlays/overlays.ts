import { arrows } from "./arrows.ts";
import { cells, patches, terms } from "./edges.ts";
import { contours, streamlines } from "./isolines.ts";
import { outline } from "./outline.ts";

/** In the order of drawing. */
export const OVERLAYS = { cells, patches, terms, contours, streamlines, outline, arrows };

export type OverlayName = keyof typeof OVERLAYS;
export const OVERLAY_NAMES = Object.keys(OVERLAYS) as OverlayName[];
