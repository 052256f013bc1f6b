import { FIELDS } from "../../fields/fields.ts";
import { formatRounded } from "../../notation/numbers.ts";
import { colourMapOf } from "../colourMaps.ts";
import { clippedEnds, overlaysOf, samplesOf } from "../picture.ts";
import { type Colour, css, strokeColour } from "../theme.ts";
import type { View } from "../view.ts";
import type { Sheet } from "./sheet.ts";

interface Entry {
  text: string;
  /** A line of this colour and width goes before the text. */
  sample?: { colour: Colour; width: number };
}

const ROW = 16;
const SAMPLE = 20;
const GAP = 14;

/** What a viewer must be told lest the picture mislead. */
export function caveatsOf({ picture, warp, units }: View): string[] {
  const caveats = [];
  const samples = samplesOf(picture);
  const [below, above] = clippedEnds(picture);
  if (!samples) caveats.push(`${FIELDS[picture.field].label}: not available here`);
  const stretch = units.unitX / units.unitY;
  if (stretch > 1) caveats.push(`Stretched ×${formatRounded(stretch, 3)} in y`);
  if (stretch < 1) caveats.push(`Stretched ×${formatRounded(1 / stretch, 3)} in x`);
  if (warp.factor > 1) caveats.push(`Thin rows exaggerated ×${formatRounded(warp.factor)}`);
  if (picture.fittedTo) caveats.push("Scale fitted to this view");
  if (samples && (below || above)) {
    const reached = [...(below ? [samples.min] : []), ...(above ? [samples.max] : [])];
    caveats.push(
      `Hatched: off the scale, to ${reached.map((value) => formatRounded(value, 3)).join(" and ")}`,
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

function drawEntry(sheet: Sheet, { text, sample }: Entry, x: number, y: number): void {
  if (sample)
    sheet
      .path([
        [x, y],
        [x + SAMPLE - 6, y],
      ])
      .stroke(css(sample.colour), sample.width);
  sheet.text(text, x + (sample ? SAMPLE : 0), y, { colour: sheet.theme.text });
}

/** Breaks entries into rows no wider than `room`; each gets its row and its distance from the row's right end. */
function flow(widths: number[], room: number): { row: number; inset: number }[] {
  let [row, used] = [0, -GAP];
  const places = widths.toReversed().map((width) => {
    if (used > 0 && used + GAP + width > room) [row, used] = [row + 1, -GAP];
    used += GAP + width;
    return { row, inset: used };
  });
  return places.reverse();
}

const widthOf = (sheet: Sheet, { text, sample }: Entry) => sheet.measure(text) + (sample ? SAMPLE : 0);

function drawCard(sheet: Sheet, view: View, entries: Entry[]): void {
  const { frame, orbit, bar, picture } = view;
  const rows = entries.flatMap((entry) =>
    entry.sample || widthOf(sheet, entry) + 20 <= frame.width
      ? entry
      : entry.text.split(/(?<=,) /).map((text) => ({ text })),
  );
  const width = Math.max(...rows.map((entry) => widthOf(sheet, entry))) + 14;
  const height = ROW * rows.length + 6;
  // Categories have no colour bar, so their card takes its place.
  const isBeside = !orbit && bar.upright && !picture.sharesBar && FIELDS[picture.field].categories;
  const left = isBeside ? Math.min(bar.left, view.width - width - 4) : frame.left + (orbit ? 14 : 6);
  // A zoomed picture has its buttons at the top.
  const top = !orbit && picture.camera.zoom > 1 ? frame.top + frame.height - height - 6 : frame.top + 6;
  sheet.box({ left, top, width, height }, 5).fill(css(sheet.theme.surface, 0.9));
  sheet.stroke(css(sheet.theme.text, 0.14));
  rows.forEach((entry, row) => drawEntry(sheet, entry, left + 7, top + 3 + ROW * (row + 0.5)));
}

/** Above the frame, beside the title of the y axis, if there is room; otherwise on a card in the picture's corner. */
export function drawLegend(sheet: Sheet, view: View, titleWidth: number): void {
  const entries = entriesOf(view);
  if (!entries.length) return;
  const { frame } = view;
  const widths = entries.map((entry) => widthOf(sheet, entry));
  const room = frame.width - titleWidth - GAP;
  const places = flow(widths, room);
  if (Math.max(...widths) <= room && ROW * (places[0].row + 1) + 6 <= frame.top) {
    places.forEach(({ row, inset }, k) =>
      drawEntry(sheet, entries[k], frame.left + frame.width - GAP / 2 - inset, frame.top - 14 - ROW * row),
    );
    return;
  }
  drawCard(sheet, view, entries);
}
