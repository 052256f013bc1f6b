import type { Result } from "../run/result.ts";
import type { Point } from "../solver/point.ts";
import { cornerCount, type Mesh } from "../solver/mesh/mesh.ts";
import { clamp, sidesByLength } from "./camera.ts";
import { backThroughLens, contains, type Lens, type Rect, throughLens } from "./lens.ts";

/** The height of the lines of text above and below the magnified picture. */
export const MAGNIFIER_LABEL = 19;
const FOLDED_WIDTH = 72;
/** The share of the picture that an open card may hide. */
const MOST_COVERED = 0.19;
/** The legend may take two rows above the frame. */
const LEGEND_ROOM = 42;

/** An inset that shows the worst cell lying on its long side, stretched across until it has a shape. */
export interface Magnifier {
  card: Rect;
  /** True in a pane so small that the card has only its first line. */
  folded: boolean;
  rect: Rect;
  lens: Lens;
  corners: Point[];
  /** Where the cell's shortest edge is in the main picture. */
  marker: Point;
  /** Pixels per unit length along the cell and across it. */
  along: number;
  across: number;
}

function cornersOf(mesh: Mesh, cell: number): Point[] {
  return Array.from({ length: cornerCount(mesh, cell) }, (_, k) => {
    const vertex = mesh.cells[4 * cell + k];
    return [mesh.points[2 * vertex], mesh.points[2 * vertex + 1]];
  });
}

/** Above a low frame if there is room, else in its lower right corner, unless it would hide its own marker there. */
function placeCard(frame: Rect, room: Rect, marker: Point): Rect {
  const open = [clamp(0.4 * frame.width, 164, 300), clamp(0.232 * room.height, 84, 180)];
  const isNarrow = open[0] >= frame.width - 12;
  const isAbove = !isNarrow && frame.top - room.top >= open[1] + LEGEND_ROOM;
  const fitsInside =
    open[1] < frame.height - 12 && open[0] * open[1] < MOST_COVERED * frame.width * frame.height;
  const [width, height] = isAbove || (fitsInside && !isNarrow) ? open : [FOLDED_WIDTH, MAGNIFIER_LABEL];
  const top = (isAbove ? frame.top - LEGEND_ROOM : frame.top + frame.height - 6) - height;
  const card = { left: frame.left + frame.width - width - 6, top, width, height };
  return contains(card, marker, 8) ? { ...card, left: frame.left + 6 } : card;
}

export function magnifierOf(
  result: Result,
  frame: Rect,
  room: Rect,
  toScreen: (x: number, y: number) => Point,
): Magnifier {
  const { mesh } = result.solution.space;
  const sides = sidesByLength(mesh, result.worst.cell);
  const longest = sides[sides.length - 1];
  const marker = toScreen(sides[0].x, sides[0].y);
  const card = placeCard(frame, room, marker);
  const rect = { ...card, top: card.top + MAGNIFIER_LABEL, height: card.height - 2 * MAGNIFIER_LABEL };

  const sign = longest.dx + longest.dy < 0 ? -1 : 1;
  const [cos, sin] = [(sign * longest.dx) / longest.length, (sign * longest.dy) / longest.length];
  const turned = { x: longest.x, y: longest.y, a: cos, b: sin, c: sin, d: -cos };
  const corners = cornersOf(mesh, result.worst.cell);
  const [[left, right], [top, bottom]] = [0, 1].map((axis) => {
    const values = corners.map((corner) => throughLens(turned, ...corner)[axis]);
    return [Math.min(...values), Math.max(...values)];
  });
  const across = (0.45 * rect.height) / (bottom - top);
  const along = Math.min(across, (0.76 * rect.width) / (right - left));
  const [x, y] = backThroughLens(turned, (left + right) / 2, (top + bottom) / 2);
  const lens = { x, y, a: along * cos, b: along * sin, c: across * sin, d: -across * cos };
  return { card, folded: rect.height < 0, rect, lens, corners, marker, along, across };
}
