import type { Sight } from "../../fields/overlays/overlay.ts";
import { clamp } from "../camera.ts";
import { centreOf, type Lens, pixelOf, plainLens, type Rect, throughLens } from "../lens.ts";
import type { Magnifier } from "../magnifier.ts";
import type { DomainUnits } from "../units.ts";
import { boxInView, type View } from "../view.ts";
import type { Tessellation } from "./cellGeometry.ts";

/** A rectangle of a pane with a projection of its own: the main picture, or the magnifier. */
export interface Viewport {
  name: "main" | "magnifier";
  rect: Rect;
  nodes: Float64Array;
  tessellation: Tessellation;
  /** As `Orbit.rows`, from the window's coordinates. */
  rows: number[][];
  /** For overlays that draw; absent where they are left out. */
  sight?: Sight;
}

/** Up to this zoom float32 is exact to a hundredth of a pixel, and one geometry serves every camera. */
const SHALLOW_ZOOM = 32;

/** The pieces per side with which all cells together make about `budget` quadrilaterals. */
const piecesWithin = (budget: number, cells: number) => Math.floor(Math.sqrt(budget / cells));

/** For a window that is `lens` divided by `reach`, about a centre of its own. */
function flatRows(lens: Lens, window: Lens, reach: number, rect: Rect): number[][] {
  const [x, y] = centreOf(rect);
  const [u, v] = throughLens(lens, window.x, window.y);
  return [
    [reach, 0, 0, x + u],
    [0, reach, 0, y + v],
    [0, 0, 0, 0],
    [0, 0, 0, 1],
  ];
}

const wholeWindow = (units: DomainUnits) => plainLens([units.x, units.y], units, 0.5);

/** A window with room around the view, on a lattice of sizes and places so that it seldom changes. */
function windowAround({ lens, frame, units, picture }: View): Lens {
  if (picture.camera.zoom <= SHALLOW_ZOOM) return wholeWindow(units);
  const half = 2 ** Math.ceil(Math.log2(Math.max(frame.width, frame.height) / (lens.a * units.unitX)));
  const snap = (value: number, unit: number) => (Math.round((2 * value) / (half * unit)) * half * unit) / 2;
  return plainLens([snap(lens.x, units.unitX), snap(lens.y, units.unitY)], units, 1 / half);
}

function mainViewport(view: View): Viewport {
  const { frame: rect, lens, domain, units, warp, orbit, picture } = view;
  const { mesh, degree } = picture.result.solution.space;
  const curvedPieces = degree > 1 ? 8 : clamp(piecesWithin(1e5, mesh.cellCount), 2, 8);
  if (orbit) {
    const least = Math.min(degree, piecesWithin(6e5, mesh.cellCount)) || 1;
    const pieces = clamp(piecesWithin(5000 * degree ** 2, mesh.cellCount), least, 12);
    // The window is twice the domain, and its v points down.
    const rows = orbit.rows.map(([u, v, h, constant]) => [2 * u, -2 * v, h, constant]);
    const tessellation = { window: wholeWindow(units), pieces, curvedPieces: pieces };
    const pixel = pixelOf(plainLens([0, 0], units, Math.min(rect.width, rect.height) / 2));
    return { name: "main", rect, nodes: warp.nodes, tessellation, rows, sight: { box: domain, pixel } };
  }
  const window = windowAround(view);
  const box = boxInView(view);
  const fewCells = mesh.cellCount / (window.a * units.unitX) ** 2 < 50;
  return {
    name: "main",
    rect,
    nodes: warp.nodes,
    tessellation: { window, pieces: 1, curvedPieces: fewCells ? 48 : curvedPieces },
    rows: flatRows(lens, window, lens.a / window.a, rect),
    sight: { box, pixel: pixelOf(lens) },
  };
}

function magnifierViewport({ picture }: View, { lens, rect }: Magnifier): Viewport {
  const reach = Math.max(rect.width, rect.height);
  const window = { ...lens, a: lens.a / reach, b: lens.b / reach, c: lens.c / reach, d: lens.d / reach };
  return {
    name: "magnifier",
    rect,
    nodes: picture.result.solution.space.nodes,
    tessellation: { window, pieces: 1, curvedPieces: 16 },
    rows: flatRows(lens, window, reach, rect),
  };
}

export function viewportsOf(view: View): Viewport[] {
  const { magnifier } = view;
  return [
    mainViewport(view),
    ...(magnifier && !magnifier.folded ? [magnifierViewport(view, magnifier)] : []),
  ];
}
