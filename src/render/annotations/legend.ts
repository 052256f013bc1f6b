import { FIELDS } from "../../fields/fields.ts";
import { colourMapOf } from "../colourMaps.ts";
import { clippedEnds, overlaysOf, samplesOf } from "../picture.ts";
import { type Colour, css, strokeColour } from "../theme.ts";
import { formatNumber } from "../ticks.ts";
import type { View } from "../view.ts";
import type { Sheet } from "./sheet.ts";

interface Entry {
  text: string;
  /** A line of this colour and width goes before the text. */
  sample?: { colour: Colour; width: number };
}

const ROW = 16;
const SAMPLE = 20;

/** What a viewer must be told lest the picture mislead. */
export function caveatsOf({ picture, warp }: View): string[] {
  const caveats = [];
  const samples = samplesOf(picture);
  const [below, above] = clippedEnds(picture);
  if (!samples) caveats.push(`${FIELDS[picture.field].label}: not available here`);
  if (warp.factor > 1) caveats.push(`Thin rows exaggerated ×${formatNumber(warp.factor)}`);
  if (samples && (below || above)) {
    const reached = [...(below ? [samples.min] : []), ...(above ? [samples.max] : [])];
    caveats.push(
      `Hatched: off the scale, to ${reached.map((value) => formatNumber(value, 3)).join(" and ")}`,
    );
  }
  return caveats;
}

function entriesOf(view: View): Entry[] {
  const { picture } = view;
  const field = FIELDS[picture.field];
  const map = colourMapOf(field, picture.theme.dark);
  const categories = (picture.range && field.categories) ?? [];
  const strokes = overlaysOf(picture).flatMap((overlay) =>
    overlay.kind === "edges" ? overlay.strokes : [overlay.stroke],
  );
  return [
    ...caveatsOf(view).map((text) => ({ text })),
    ...categories.map((text, k) => ({ text, sample: { colour: map[k], width: 10 } })),
    ...strokes.flatMap((stroke) =>
      stroke.legend
        ? {
            text: stroke.legend,
            sample: { colour: strokeColour(stroke, picture.theme), width: stroke.width + 0.5 },
          }
        : [],
    ),
  ];
}

export function drawLegend(sheet: Sheet, view: View): void {
  const entries = entriesOf(view);
  if (!entries.length) return;
  const { theme } = sheet;
  const width =
    14 + Math.max(...entries.map(({ text, sample }) => sheet.measure(text) + (sample ? SAMPLE : 0)));
  const [left, top] = [view.frame.left + 6, view.frame.top + 6];
  sheet.box({ left, top, width, height: ROW * entries.length + 6 }, 5).fill(css(theme.surface, 0.9));
  sheet.stroke(css(theme.text, 0.14));
  entries.forEach(({ text, sample }, row) => {
    const [x, y] = [left + 7, top + 3 + ROW * (row + 0.5)];
    if (sample)
      sheet
        .path([
          [x, y],
          [x + SAMPLE - 6, y],
        ])
        .stroke(css(sample.colour), sample.width);
    sheet.text(text, x + (sample ? SAMPLE : 0), y, { colour: theme.text });
  });
}
