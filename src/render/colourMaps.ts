import { interpolateViridis } from "d3-scale-chromatic";
import type { Field, Range } from "../fields/field.ts";
import { blend, type Colour } from "./theme.ts";

/** From the low end of a scale to the high end. */
export type ColourMap = readonly Colour[];

const MAP_SIZE = 255;

export const parseColour = (hex: string): Colour => {
  const bits = parseInt(hex.replace("#", ""), 16);
  return [bits >> 16, (bits >> 8) & 255, bits & 255];
};

const tabulate = (colourAt: (share: number) => Colour): ColourMap =>
  Array.from({ length: MAP_SIZE }, (_, k) => colourAt(k / (MAP_SIZE - 1)));

function ramp(stops: string): ColourMap {
  const colours = stops.split(" ").map(parseColour);
  return tabulate((share) => {
    const at = share * (colours.length - 1);
    const below = Math.min(colours.length - 2, Math.floor(at));
    return blend(colours[below], colours[below + 1], at - below);
  });
}

const viridis = tabulate((share) => parseColour(interpolateViridis(share)));

/**
 * Light and dark theme. Lightness changes one way from the quiet value (zero, or a regular cell), which is the
 * one nearest to the page, and signs are blue against red-orange: both survive colour blindness.
 */
const MAPS = {
  signed: [
    ramp("0e2a66 164a99 226dbb 4196d4 86c2e6 f7f6f3 f9b48a ef8054 d54c36 a82430 690c25"),
    ramp("dcf4ff a5dcfb 68bcf3 3f96e2 336cb6 333b4c a5524a de6f45 f79c52 fdc67f ffefc4"),
  ],
  magnitude: [viridis, viridis],
  logarithmic: [
    ramp("fafbfc fdd985 fbab52 f47b47 e2535b bf3372 92247f 61197a 2c1156"),
    ramp("252b39 54348f 8e389b c4428a ea5f69 fa8a52 fdb457 fcdb7e fdf8c4"),
  ],
  categories: [
    "eceef2 56b4e9 e69f00 009e73 b8508f".split(" ").map(parseColour),
    "2b3140 56b4e9 e69f00 009e73 cc79a7".split(" ").map(parseColour),
  ],
};

/** The halves of the signed maps, short of the middle, whose colour only zero may have. */
const HALVES = MAPS.signed.map((map) => {
  const length = Math.floor(0.47 * MAP_SIZE);
  return { below: map.slice(0, length), above: map.slice(-length) };
});

/** The value on which a signed scale is centred. */
export const neutralValue = ({ scale, leastRange }: Field): number =>
  scale === "signed" && leastRange ? (leastRange.min + leastRange.max) / 2 : 0;

/** A range with one sign gets the colours of that sign only. */
export function colourMapOf(field: Field, dark: boolean, range?: Range): ColourMap {
  if (field.scale === "signed" && range) {
    if (range.min >= neutralValue(field)) return HALVES[Number(dark)].above;
    if (range.max <= neutralValue(field)) return HALVES[Number(dark)].below;
  }
  return MAPS[field.scale][Number(dark)];
}

/** A value's place on the scale is (value − low)·gain, after taking its logarithm if the scale is logarithmic. */
export function normalisationOf({ scale }: Field, { min, max }: Range) {
  const logarithmic = scale === "logarithmic";
  const [low, high] = logarithmic ? [Math.log(min), Math.log(max)] : [min, max];
  const gain = 1 / (high - low);
  return {
    logarithmic,
    low,
    gain,
    share: (value: number) => ((logarithmic ? Math.log(value) : value) - low) * gain,
  };
}

export type Normalisation = ReturnType<typeof normalisationOf>;
