import { FIELDS } from "../../fields/fields.ts";
import { normalisationOf } from "../colourMaps.ts";
import type { Orbit } from "../orbit.ts";
import { css } from "../theme.ts";
import { axisTitle, linearTicks, scaleTicks } from "../ticks.ts";
import { toUnits } from "../units.ts";
import type { View } from "../view.ts";
import type { Sheet } from "./sheet.ts";

type Place = readonly number[];

const distance = (a: Place, b: Place) => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** Writes text beyond `at`, on the side away from `inner`. */
function labelBeyond(sheet: Sheet, text: string, at: Place, inner: Place, gap: number, title = false): void {
  const length = distance(at, inner) || 1;
  const [dx, dy] = [(at[0] - inner[0]) / length, (at[1] - inner[1]) / length];
  const style = title ? { size: 12, colour: sheet.theme.text } : {};
  sheet.text(text, at[0] + gap * dx, at[1] + (gap + 5) * dy, { ...style, anchor: 0.5 - dx / 2 });
}

/** The floor and the two far walls of the surface's box, with their grids and scales. They go behind the surface. */
export function drawSurfaceAxes(
  sheet: Sheet,
  { picture, domain, units, warp }: View,
  { project, size, eye, right }: Orbit,
): void {
  const near = [0, 1].map((axis) => (eye[axis] < 0 ? -size[axis] : size[axis]));
  const [u, v] = near;
  const [cornerU, cornerV] = u * right[0] - v * right[1] < 0 ? [u, -v] : [-u, v];
  const [foot, head] = [project(cornerU, cornerV, 0), project(cornerU, cornerV, 1)];
  const grid = css(sheet.theme.text, 0.09);
  const edge = css(sheet.theme.muted, 0.6);
  sheet
    .path([project(u, v, 0), project(-u, v, 0), project(-u, -v, 0), project(u, -v, 0)])
    .fill(css(sheet.theme.text, 0.045));
  sheet
    .path([
      project(-u, v, 0),
      project(-u, -v, 0),
      project(u, -v, 0),
      project(u, -v, 1),
      project(-u, -v, 1),
      project(-u, v, 1),
    ])
    .fill(css(sheet.theme.text, 0.02));
  sheet.path([project(-u, v, 0), project(u, v, 0), project(u, -v, 0)]).stroke(edge);

  for (const axis of [0, 1]) {
    const at = (along: number, across: number, h = 0) =>
      axis ? project(across, along, h) : project(along, across, h);
    const side = near[1 - axis];
    const length = distance(at(-size[axis], side), at(size[axis], side));
    const range = axis ? { min: domain.yMin, max: domain.yMax } : { min: domain.xMin, max: domain.xMax };
    const ticks = linearTicks(range, Math.min(8, length / 36));
    for (const { value, label } of ticks.marks) {
      const along = toUnits(units, value, warp.forward(value))[axis];
      sheet.path([at(along, side), at(along, -side), at(along, -side, 1)]).stroke(grid);
      // The height scale has the corner that it stands on.
      if (length > 50 && distance(at(along, side), foot) > 12)
        labelBeyond(sheet, label, at(along, side), at(along, -side), 7);
    }
    if (length > 50) labelBeyond(sheet, axisTitle("xy"[axis], ticks), at(0, side), at(0, -side), 30, true);
  }

  const field = FIELDS[picture.field];
  if (!picture.range || field.categories) return;
  if (distance(foot, head) < 40) return;
  const ticks = scaleTicks(field, picture.range, Math.min(8, distance(foot, head) / 26));
  const { share } = normalisationOf(field, picture.range);
  sheet.path([foot, head]).stroke(edge);
  for (const { value, label } of ticks.marks) {
    const h = share(value);
    sheet.path([project(u, -v, h), project(-u, -v, h), project(-u, v, h)]).stroke(grid);
    const [x, y] = project(cornerU, cornerV, h);
    sheet
      .path([
        [x - 4, y],
        [x, y],
      ])
      .stroke(edge);
    sheet.text(label, x - 7, y, { anchor: 1 });
  }
  sheet.text(axisTitle(field.symbol, ticks), head[0] - 24, head[1] - 20, {
    size: 12,
    colour: sheet.theme.text,
  });
}
