/** The probe as it lies over a picture. */
import { between } from "../../../../fields/cellFacts.ts";
import { valueAt } from "../../../../fields/evaluate.ts";
import { FIELDS } from "../../../../fields/fields.ts";
import { locate } from "../../../../solver/fem/locate.ts";
import { formatNumber, formatTyped } from "../../../../notation/numbers.ts";
import { clamp } from "../../../../render/camera.ts";
import { clipSegment, contains } from "../../../../render/lens.ts";
import type { Picture } from "../../../../render/picture.ts";
import { css } from "../../../../render/theme.ts";
import { nodesOfSide } from "../../../../solver/fem/space.ts";
import type { Point } from "../../../../solver/point.ts";
import { cellCentre } from "../../../../solver/mesh/mesh.ts";
import type { Marks } from "../../../pane/exportedMarks.ts";
import type { PaneView } from "../../../pane/paneView.ts";
import { pathOf, strokeOutlined } from "../../../pane/FrameDrawing.tsx";
import { type Spot, spotAt } from "./reading.ts";

export const WIDTHS = { cell: 1.2, side: 3 };
const TAG = { gap: 12, padding: 7, row: 16 };

/** Each side of the probe's cell, in SVG's path data. */
export function sidePaths({ picture, frame, surface, toScreen }: PaneView, { cell, sides }: Spot): string[] {
  const { space } = picture.result.solution;
  const centre = cellCentre(space.mesh, cell);
  return sides.map((_, k) => {
    const corners = nodesOfSide(space, 4 * cell + k)
      .map((node): Point => [space.nodes[2 * node], space.nodes[2 * node + 1]])
      // A surface may step at the side, so it is read just inside.
      .map((point) => toScreen(surface ? between(point, centre, 1e-3) : point));
    // In a deep zoom the corners lie too far away for SVG.
    const pieces = corners.slice(1).map((to, i) => {
      const part = clipSegment(frame, corners[i], to, 4);
      return part ? pathOf([part.start, part.end].map((share) => between(corners[i], to, share))) : "";
    });
    return pieces.join("");
  });
}

/** The pane's own field at a point, if it lives there. */
export function valueText({ result, field, range }: Picture, point: Point): string | undefined {
  const value = range && valueAt(result, FIELDS[field], locate(result.solution.space, ...point));
  return value === undefined ? undefined : (FIELDS[field].categories?.[value] ?? formatNumber(value, 4));
}

/** The cell, the marker, and a tag with the value and the place. */
export const probeMarks =
  (point: Point): Marks =>
  (sheet, view) => {
    const { picture, frame, toScreen } = view;
    const { text, accent, surface } = sheet.theme;
    const spot = spotAt(picture.result, point, toScreen);
    const paths = spot ? sidePaths(view, spot) : [];
    strokeOutlined(sheet, paths.join(""), WIDTHS.cell, text);
    if (spot?.side) strokeOutlined(sheet, paths[spot.sides.indexOf(spot.side)], WIDTHS.side, accent);
    const [x, y] = toScreen(point);
    if (!contains(frame, [x, y], 1)) return;
    sheet.ring([x, y], 4, accent);

    const value = valueText(picture, point);
    const { symbol, categories } = FIELDS[picture.field];
    const place = `x = ${formatTyped(point[0])}, y = ${formatTyped(point[1])}`;
    const rows = value === undefined ? [place] : [categories ? value : `${symbol} = ${value}`, place];
    const width = Math.max(...rows.map((row) => sheet.measure(row))) + 2 * TAG.padding;
    const height = TAG.row * rows.length + 6;
    const fitsRight = x + TAG.gap + width < frame.left + frame.width;
    const left = Math.max(frame.left + 2, fitsRight ? x + TAG.gap : x - TAG.gap - width);
    const top = clamp(y - height - TAG.gap / 2, frame.top + 2, frame.top + frame.height - height - 2);
    sheet.box({ left, top, width, height }, 5).fill(css(surface, 0.94));
    sheet.stroke(css(text, 0.25));
    rows.forEach((row, k) =>
      sheet.text(row, left + TAG.padding, top + 3 + TAG.row * (k + 0.5), { colour: text }),
    );
  };
