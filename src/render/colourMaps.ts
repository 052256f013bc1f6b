import { interpolateViridis } from "d3-scale-chromatic";
import type { Field, Range } from "../fields/field.ts";
import { blend, type Colour } from "./theme.ts";

/** From the low end of a scale to the high end. */
export type ColourMap = readonly Colour[];

const MAP_SIZE = 255;

const parse = (hex: string): Colour => {
  const bits = parseInt(hex.replace("#", ""), 16);
  return [bits >> 16, (bits >> 8) & 255, bits & 255];
};

const tabulate = (colourAt: (share: number) => Colour): ColourMap =>
  Array.from({ length: MAP_SIZE }, (_, k) => colourAt(k / (MAP_SIZE - 1)));

function ramp(stops: string): ColourMap {
  const colours = stops.split(" ").map(parse);
  return tabulate((share) => {
    const at = share * (colours.length - 1);
    const below = Math.min(colours.length - 2, Math.floor(at));
    return blend(colours[below], colours[below + 1], at - below);
  });
}

const viridis = tabulate((share) => parse(interpolateViridis(share)));

/**
 * Light and dark theme. Lightness changes one way from the quiet value (zero, or a regular cell), which is the
 * one nearest to the page, and signs are blue against red-orange: both survive colour blindness.
 */
const MAPS = {
  signed: [
    ramp("10306b 1a56a0 2f7fc1 5ea8d8 a3cfe8 f4f3f0 f9c3a0 f0916a d95a43 ac2a31 6e0f26"),
    ramp("d4f1ff 94d3fa 58aeee 3a87d4 3563a0 39404f 924f48 cc6446 f08c4e fcbb74 ffe9b8"),
  ],
  magnitude: [viridis, viridis],
  logarithmic: [
    ramp("f3f4f6 fde3a7 fbb261 ee7350 c73d6c 84237f 35135f"),
    ramp("242a38 4f2f80 93358c d14b73 f5804f fdbf62 fdf5b8"),
  ],
  categories: [
    "eceef2 56b4e9 e69f00 009e73 b8508f".split(" ").map(parse),
    "2b3140 56b4e9 e69f00 009e73 cc79a7".split(" ").map(parse),
  ],
};

export const colourMapOf = ({ scale }: Field, dark: boolean): ColourMap => MAPS[scale][Number(dark)];

/** A value's place on the scale is (value − low)·gain, after taking its logarithm if the scale is logarithmic. */
export function scaleOf({ scale }: Field, { min, max }: Range) {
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

export type Scale = ReturnType<typeof scaleOf>;
