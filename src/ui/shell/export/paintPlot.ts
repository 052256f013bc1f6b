/** A plot of lines on a canvas, laid out as on the screen. */
import type { Sheet } from "../../../render/annotations/sheet.ts";
import { parseColour } from "../../../render/colourMaps.ts";
import { blend, css, LIGHT_INK } from "../../../render/theme.ts";
import type { PlotData } from "../../../studies/plotData.ts";
import { PENS } from "../../kit/plot/Curves.tsx";
import { layOut, LEGEND_SAMPLE, pathThrough } from "../../kit/plot/layout.ts";

/** Draws from the origin of the sheet's context. */
export function paintPlot(sheet: Sheet, data: PlotData, width: number, height: number): void {
  const { context, theme } = sheet;
  const layout = layOut(data, width, height);
  const { left, right, top, bottom, xScale, yScale, x, y } = layout;
  const line = (x0: number, y0: number, x1: number, y1: number) =>
    sheet.path([
      [x0, y0],
      [x1, y1],
    ]);
  for (const { value, label } of xScale.ticks) {
    line(x(value), top, x(value), bottom).stroke(css(theme.text, 0.1));
    sheet.text(label, x(value), bottom + 13, { anchor: 0.5 });
  }
  for (const { value, label } of yScale.ticks) {
    line(left, y(value), right, y(value)).stroke(css(theme.text, 0.1));
    sheet.text(label, left - 6, y(value), { anchor: 1 });
  }
  line(left, top, left, bottom).stroke(css(theme.muted, 0.6));
  line(left, bottom, right, bottom).stroke(css(theme.muted, 0.6));
  const title = { size: 12, colour: theme.text, anchor: 0.5 };
  sheet.text(data.x.label, (left + right) / 2, bottom + 29, title);
  context.save();
  context.transform(0, -1, 1, 0, 12, (top + bottom) / 2);
  sheet.text(data.y.label, 0, 0, title);
  context.restore();

  for (const [index, { label, points, colour = index, line: kind }] of data.series.entries()) {
    const pen = parseColour(PENS[colour % PENS.length].colour);
    context.strokeStyle = css(theme.dark ? blend(pen, LIGHT_INK, 0.35) : pen);
    context.lineWidth = kind === "dashed" ? 1.3 : 1.8;
    context.setLineDash(kind === "dashed" ? [5, 4] : []);
    const plotArea = { left, top, width: right - left, height: bottom - top };
    sheet.within(plotArea, () => context.stroke(new Path2D(pathThrough(layout, points))));
    const key = layout.legend.at(index);
    if (!key) continue;
    context.stroke(new Path2D(`M${key.x} ${key.y}h${LEGEND_SAMPLE - 4}`));
    sheet.text(label, key.x + LEGEND_SAMPLE, key.y, { colour: theme.text });
  }
  context.setLineDash([]);
}
