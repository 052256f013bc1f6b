import type { Range } from "../../fields/field.ts";
import { FIELDS, type FieldName } from "../../fields/fields.ts";
import { powerOfTen } from "../../notation/numbers.ts";
import { colourMapOf, normalisationOf } from "../colourMaps.ts";
import type { BarPlace } from "../frameLayout.ts";
import { css } from "../theme.ts";
import { axisTitle, scaleTicks } from "../ticks.ts";
import type { Sheet } from "./sheet.ts";

const THICKNESS = 10;
/** The room for half of its last label. */
const OVERHANG = 20;
const GRADIENT_STOPS = 30;

export interface ColourScale {
  field: FieldName;
  range: Range;
  /** Whether values lie below and above the range. */
  clipped: readonly [boolean, boolean];
}

/** An end that clips values gets a point. */
export function drawColourBar(sheet: Sheet, bar: BarPlace, scale: ColourScale): void {
  const { range, clipped } = scale;
  const { theme } = sheet;
  const field = FIELDS[scale.field];
  if (field.categories) return;
  const { upright } = bar;
  const title = { size: 12, colour: theme.text };
  const ticksEvery = (pixels: number) =>
    scaleTicks(field, range, Math.min(8, (upright ? bar.height : bar.width - 72) / pixels));
  const dense = ticksEvery(upright ? 30 : 42);
  const ticks = !upright && dense.marks.some(({ label }) => label.length > 5) ? ticksEvery(60) : dense;
  // A narrow range far from zero is labelled from an offset.
  const symbol = axisTitle(field.symbol, { ...ticks, power: 0 });
  // To the left of a lying bar stand its title and its power of ten.
  const indent = Math.max(52, sheet.measure(symbol, title) + 14);
  const length = upright ? bar.height : bar.width - indent - OVERHANG;
  const at = (share: number, across: number): [number, number] =>
    upright
      ? [bar.left + across, bar.top + (1 - share) * length]
      : [bar.left + indent + share * length, bar.top + 4 + across];

  const map = colourMapOf(field, theme.dark, range);
  const gradient = sheet.context.createLinearGradient(...at(0, 0), ...at(1, 0));
  for (let stop = 0; stop <= GRADIENT_STOPS; stop++) {
    gradient.addColorStop(
      stop / GRADIENT_STOPS,
      css(map[Math.round((stop / GRADIENT_STOPS) * (map.length - 1))]),
    );
  }
  const [below, above] = clipped.map((isClipped) => (isClipped ? 8 / length : 0));
  const half = THICKNESS / 2;
  const shape = [
    at(0, 0),
    at(1, 0),
    at(1 + above, half),
    at(1, THICKNESS),
    at(0, THICKNESS),
    at(-below, half),
    at(0, 0),
  ];
  sheet.path(shape.map((point) => point.map(sheet.snap)));
  sheet.context.fillStyle = gradient;
  sheet.context.fill();
  sheet.stroke(css(theme.text, 0.2));

  const { share } = normalisationOf(field, range);
  let taken = -Infinity;
  for (const { value, label } of ticks.marks) {
    const mark = [THICKNESS, THICKNESS + 3].map((across) => at(share(value), across).map(sheet.snap));
    sheet.path(mark).stroke(css(theme.muted, 0.6));
    // On a short lying bar, long labels would run into each other.
    const [middle, reach] = [share(value) * length, upright ? 0 : sheet.measure(label) / 2 + 2];
    if (middle - reach < taken) continue;
    taken = middle + reach;
    sheet.text(label, ...at(share(value), THICKNESS + (upright ? 6 : 12)), { anchor: upright ? 0 : 0.5 });
  }

  const factor = ticks.power ? `× ${powerOfTen(ticks.power)}` : "";
  if (upright) {
    const overhang = Math.max(0, sheet.measure(symbol, title) - bar.width + 6);
    sheet.text(symbol, bar.left - overhang, bar.top - 14, title);
    sheet.text(factor, bar.left + THICKNESS, bar.top + length + 15);
  } else {
    sheet.text(symbol, bar.left + indent - 13, bar.top + 8, { ...title, anchor: 1 });
    sheet.text(factor, bar.left + indent - 19, bar.top + 26, { anchor: 1 });
  }
}
