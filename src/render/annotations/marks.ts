import { formatCount, formatRounded } from "../../notation/numbers.ts";
import { clamp } from "../camera.ts";
import { centreOf, contains, throughLens } from "../lens.ts";
import { type Magnifier, MAGNIFIER_LABEL } from "../magnifier.ts";
import { css } from "../theme.ts";
import type { View } from "../view.ts";
import type { Sheet } from "./sheet.ts";

/** With the digits of the readouts, for as long as those fit the card. */
const formatAspect = (aspect: number) =>
  aspect >= 10 && aspect < 1e6 ? formatCount(aspect) : formatRounded(aspect, aspect < 10 ? 2 : 3);

const RING = 9;
/** More rings than this would hide the picture. */
const MOST_PLACES = 200;

export function drawPlaces(sheet: Sheet, { picture, frame, toScreen }: View): void {
  const places = [...picture.places, ...picture.result.notices.flatMap((notice) => notice.places ?? [])];
  for (const place of places.slice(0, MOST_PLACES)) {
    const [x, y] = toScreen(...place);
    if (contains(frame, [x, y], 1)) sheet.ring([x, y], RING + 2, sheet.theme.danger);
  }
}

function drawMarker(sheet: Sheet, { card, marker }: Magnifier): void {
  const [x, y] = marker;
  const anchor = [
    clamp(x, card.left + 12, card.left + card.width - 12),
    clamp(y, card.top, card.top + card.height),
  ];
  const share = RING / Math.hypot(anchor[0] - x, anchor[1] - y);
  if (share < 1) {
    sheet.path([anchor, [x + share * (anchor[0] - x), y + share * (anchor[1] - y)]]);
    sheet.stroke(css(sheet.theme.surface, 0.6), 3);
    sheet.stroke(css(sheet.theme.accent), 1.2);
  }
  sheet.ring(marker, RING, sheet.theme.accent);
}

/** How much larger the inset is than the main picture, along the cell and across it, until that has overtaken it. */
function magnificationOf({ along, across }: Magnifier, { lens, units }: View): string {
  const times = (factor: number) => `×${formatRounded(factor)}`;
  // A stretched picture has no one scale to compare with.
  if (along < lens.a || units.unitX !== units.unitY)
    return along === across ? "whole" : `whole, stretched ${times(across / along)} across`;
  return along === across
    ? times(along / lens.a)
    : `${times(along / lens.a)} along, ${times(across / lens.a)} across`;
}

/** The card around the magnified cells, which WebGL has drawn, and the marker in the main picture. */
export function drawMagnifier(sheet: Sheet, view: View, magnifier: Magnifier): void {
  const { card, rect, lens, corners, marker } = magnifier;
  const { theme, context } = sheet;
  if (contains(view.frame, marker, 1)) drawMarker(sheet, magnifier);

  const ratio = `${formatAspect(view.picture.result.worst.aspect)} : 1`;
  if (magnifier.folded) {
    sheet.box(card, 6).fill(css(theme.surface));
    sheet.stroke(css(theme.accent), 1.2);
    return sheet.text(ratio, ...centreOf(card), { anchor: 0.5, weight: 600, colour: theme.text });
  }

  sheet.box(card, 6);
  context.rect(rect.left, rect.top, rect.width, rect.height);
  context.fillStyle = css(theme.surface);
  context.fill("evenodd");
  const [x, y] = centreOf(rect);
  const outline = corners.map((corner) => throughLens(lens, ...corner)).map(([u, v]) => [x + u, y + v]);
  sheet.path([...outline, outline[0]]).stroke(css(theme.surface), 3.5);
  sheet.stroke(css(theme.accent), 1.6);
  sheet.box(card, 6).stroke(css(theme.accent), 1.2);

  const [left, right, line] = [
    card.left + 8,
    card.left + card.width - 8,
    card.top + MAGNIFIER_LABEL / 2 + 0.5,
  ];
  sheet.text("Worst cell", left, line, { colour: theme.text });
  sheet.text(ratio, right, line, { anchor: 1, weight: 600, colour: theme.text });
  const label = magnificationOf(magnifier, view);
  const size = Math.min(10.5, (11 * (right - left)) / sheet.measure(label));
  sheet.text(label, x, line + card.height - MAGNIFIER_LABEL - 1, { anchor: 0.5, size });
}
