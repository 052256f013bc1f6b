import { arrows } from "./arrows.ts";
import { cells, patches, terms } from "./edges.ts";
import { openings, wideAngles } from "./importedMesh.ts";
import { contours, streamlines } from "./isolines.ts";
import { materialGrid } from "./materialGrid.ts";
import { outline } from "./outline.ts";
import { streaklines } from "./streaklines.ts";
import { tau } from "./tau.ts";

/** In the order of drawing. */
export const OVERLAYS = {
  cells,
  patches,
  terms,
  wideAngles,
  openings,
  contours,
  streamlines,
  streaklines,
  materialGrid,
  outline,
  arrows,
  tau,
};

export type OverlayName = keyof typeof OVERLAYS;
export const OVERLAY_NAMES = Object.keys(OVERLAYS) as OverlayName[];
