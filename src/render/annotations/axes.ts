import { boxSeen } from "../lens.ts";
import { css } from "../theme.ts";
import { axisTitle, linearTicks } from "../ticks.ts";
import type { View } from "../view.ts";
import type { Sheet } from "./sheet.ts";

const TICK = 4;
const TITLE_DROP = 27;

/** Ticks stand well apart, but a short axis still gets four steps if their labels have `least` pixels each. */
const tickCount = (length: number, least: number) =>
  Math.min(9, Math.max(length / 56, Math.min(4, length / least)));

/** Returns the width of the title above the frame. */
export function drawAxes(sheet: Sheet, { frame, foot, lens, warp, toScreen }: View): number {
  const { xMin, xMax, yMin, yMax } = boxSeen(lens, frame);
  const xTicks = linearTicks({ min: xMin, max: xMax }, tickCount(frame.width, 36));
  const yTicks = linearTicks(
    { min: warp.backward(yMin), max: warp.backward(yMax) },
    tickCount(frame.height, 28),
  );
  const { left, top } = frame;
  const bottom = top + frame.height;
  const line = css(sheet.theme.muted, 0.6);
  sheet.box(frame).stroke(line);
  for (const { value, label } of xTicks.marks) {
    const x = sheet.snap(toScreen(value, lens.y)[0]);
    sheet
      .path([
        [x, bottom],
        [x, bottom + TICK],
      ])
      .stroke(line);
    sheet.text(label, x, bottom + 13, { anchor: 0.5 });
  }
  let lastLabel = Infinity;
  for (const { value, label } of yTicks.marks) {
    const y = sheet.snap(toScreen(lens.x, value)[1]);
    sheet
      .path([
        [left - TICK, y],
        [left, y],
      ])
      .stroke(line);
    // Exaggerated rows can push ticks together.
    if (lastLabel - y < 12) continue;
    sheet.text(label, Math.max(left - 7, sheet.measure(label) + 1), (lastLabel = y), { anchor: 1 });
  }
  const style = { size: 12, colour: sheet.theme.text };
  const [xTitle, yTitle] = [axisTitle("x", xTicks), axisTitle("y", yTicks)];
  if (foot > TITLE_DROP)
    sheet.text(xTitle, left + frame.width / 2, bottom + TITLE_DROP, {
      ...style,
      anchor: 0.5,
    });
  // Without its factor or offset, the labels of x would be misread.
  const above = foot > TITLE_DROP || xTitle === "x" ? yTitle : `↑ ${yTitle}    → ${xTitle}`;
  sheet.text(above, left - 14, top - 14, style);
  return sheet.measure(above, style);
}
