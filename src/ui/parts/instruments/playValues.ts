/** The values through which a play button takes its setting. */
import type { Settings } from "../../../settings/schema.ts";
import {
  GAMMA_SCALE,
  linearScale,
  type SliderScale,
  THIN_SCALE,
  valuesOf,
} from "../../kit/controls/scales.ts";

export const SWEEP_NAMES = ["x0", "thin", "gamma"] as const;
export type SweepName = (typeof SWEEP_NAMES)[number];

const REACH = 0.25;

/** Half a unit of x₀ in the slider's steps. A value at the border belongs to the stretch nearer to 0. */
function positionScale(x0: number): SliderScale {
  const centre = 2 * REACH * Math.sign(x0) * Math.ceil(Math.abs(x0) / (2 * REACH) - 0.5);
  return linearScale(centre - REACH, centre + REACH, 0.001);
}

/** Every step of the setting's slider, in the order of play: x₀ rises, `thin` and γ fall. */
export function sweepValues(name: SweepName, { x0 }: Pick<Settings, "x0">): number[] {
  if (name === "x0") return valuesOf(positionScale(x0));
  return name === "thin" ? valuesOf(THIN_SCALE) : valuesOf(GAMMA_SCALE).reverse();
}

/** From a value on to the end of the list, back to its start, and so on for ever, `stride` places at a time. */
export function* toAndFro(values: readonly number[], from: number, stride = 1): Generator<number, never> {
  const last = values.length - 1;
  const rising = Math.sign(values[last] - values[0]);
  let place = values.findLastIndex((value) => rising * (value - from) <= 0);
  for (let way = 1; ;) {
    if (place >= last) way = -1;
    else if (place <= 0) way = 1;
    place = Math.min(last, Math.max(0, place + way * stride));
    yield values[place];
  }
}
