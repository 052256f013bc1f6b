/** The shaders' inputs, from a picture. */
import { FIELDS } from "../../fields/fields.ts";
import type { Stroke } from "../../fields/overlays/overlay.ts";
import type { Samples } from "../../fields/samples.ts";
import { normalisationOf } from "../colourMaps.ts";
import type { Orbit } from "../orbit.ts";
import type { Picture } from "../picture.ts";
import { type Colour, holeColour, strokeColour, type Theme } from "../theme.ts";
import { STROKE_SLOTS } from "./cellStyles.ts";

/** Where a pane goes on the shared canvas, in device pixels from its lower left corner. */
export interface Slot {
  left: number;
  width: number;
  height: number;
  /** Device pixels per pixel of the view. */
  ratio: number;
}

/** The strength of a mesh field's colours outside the fluid. */
const DIMMED = 0.36;

export const NO_FIELD: Samples = {
  degree: 0,
  components: 1,
  values: new Float32Array(1),
  holds: [false, false],
  min: 0,
  max: 0,
};
export const IDENTITY = [0, 1, 2, 3].map((row) => [0, 1, 2, 3].map((column) => Number(row === column)));

export const unit = (colour: Colour): number[] => colour.map((channel) => channel / 255);

export const shaderColour = (stroke: Stroke, theme: Theme): number[] => [
  ...(stroke.colour === "ink" ? [-1, 0, 0] : unit(strokeColour(stroke, theme))),
  stroke.opacity,
];

/** From rows that give pixels of the view to a column-major matrix that gives clip coordinates. */
export function toClip([x, y, depth, w]: number[][], { width, height, ratio }: Slot): number[] {
  return w.flatMap((weight, k) => [
    (2 * ratio * x[k]) / width - weight,
    weight - (2 * ratio * y[k]) / height,
    depth[k],
    weight,
  ]);
}

export function fieldUniforms({ field: name, range, theme }: Picture, samples: Samples) {
  const field = FIELDS[name];
  const { low, gain, logarithmic } = normalisationOf(field, range ?? { min: 1, max: 2 });
  const outside = field.lives === "mesh" ? DIMMED : 1;
  return {
    scale: [low, gain, Number(logarithmic)],
    presences: [outside * Number(samples.holds[0]), Number(samples.holds[1])],
    hole: unit(holeColour(theme)),
  };
}

function paintOf(stroke: Stroke, theme: Theme): number {
  const bytes = [...strokeColour(stroke, theme), 127 * stroke.opacity];
  return bytes.reduce((bits, byte, k) => bits | (Math.round(byte) << (8 * k)), 0);
}

export function strokeUniforms(strokes: Stroke[], theme: Theme, ratio: number) {
  // Thinner lines would fade away in a draft.
  const gain = Math.max(ratio, 0.8);
  const slots = Array.from({ length: STROKE_SLOTS }, (_, k): Stroke | undefined => strokes[k - 1]);
  return {
    strokePaints: slots.map((stroke) => (stroke ? paintOf(stroke, theme) : 0)),
    strokeWidths: slots.map((stroke) => (stroke?.width ?? 0) * (stroke?.colour === "ink" ? -gain : gain)),
  };
}

/** The window is twice the domain and mirrors v, which also turns normals round. */
export const lightingUniforms = ({ right, up, eye, size }: Orbit) => ({
  toEye: [-1, 1, -1].flatMap((sign, k) => [right, up, eye].map((axis) => sign * axis[k])),
  boxHeight: size[2] / 2,
});
