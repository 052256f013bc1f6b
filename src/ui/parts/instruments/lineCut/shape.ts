/** The line cut as it lies over a picture, in SVG's path data. */
import { clipSegment } from "../../../../render/lens.ts";
import { css } from "../../../../render/theme.ts";
import type { Segment } from "../../../../store/instrumentParams.ts";
import type { Marks } from "../../../pane/exportedMarks.ts";
import type { PaneView } from "../../../pane/paneView.ts";
import { pathOf, strokeOutlined } from "../../../pane/FrameDrawing.tsx";
import { pointsAlong } from "./moving.ts";
import { endsOf, profileOf } from "./profiles.ts";

/** On a surface the line is the top edge of an upright plane, where nothing hides it. */
export const TOP = 1;
export const WIDTHS = { flat: 1.6, edge: 0.8, curve: 2.2 };
const BENT_PIECES = 256;

/** The part in sight, with the shares of the line at which it starts and ends. */
export function lineInSight({ picture, frame, toLevel }: PaneView, line: Segment) {
  const [start, end] = endsOf(line);
  const seen = clipSegment(frame, toLevel(start, TOP), toLevel(end, TOP), 1);
  if (!seen) return undefined;
  const points = pointsAlong(line, seen.start, seen.end, picture.exaggerate ? BENT_PIECES : 1);
  return { ...seen, path: pathOf(points.map((point) => toLevel(point, TOP))) };
}

/** The plane of the cut, and the curve in which it meets the surface. */
export function sectionOf({ picture, toLevel, toScreen }: PaneView, line: Segment) {
  const [start, end] = endsOf(line);
  const plane = [toLevel(start, TOP), toLevel(start, 0), toLevel(end, 0), toLevel(end, TOP)];
  const profile = profileOf(picture.result, picture.field, line);
  const curve = profile.map(({ point, value }, k) => {
    if (Number.isNaN(value)) return "";
    const [x, y] = toScreen(point);
    return `${Number.isNaN(profile[k - 1]?.value ?? NaN) ? "M" : "L"}${x.toFixed(1)} ${y.toFixed(1)}`;
  });
  return { plane: pathOf(plane), curve: curve.join("") };
}

export const lineMarks =
  (line: Segment): Marks =>
  (sheet, view) => {
    const { text } = sheet.theme;
    if (view.surface) {
      const { plane, curve } = sectionOf(view, line);
      sheet.context.fillStyle = css(text, 0.06);
      sheet.context.fill(new Path2D(plane));
      strokeOutlined(sheet, curve, WIDTHS.curve, text);
    }
    strokeOutlined(
      sheet,
      lineInSight(view, line)?.path ?? "",
      view.surface ? WIDTHS.edge : WIDTHS.flat,
      text,
    );
  };
