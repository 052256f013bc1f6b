import type { Result } from "../run/result.ts";
import type { Point } from "../solver/point.ts";
import { between } from "./cellFacts.ts";
import { velocity } from "./definitions/solution.ts";
import { componentsAt } from "./evaluate.ts";
import type { Field } from "./field.ts";
import { sampleLine } from "./lineSamples.ts";
import { locate } from "../solver/fem/locate.ts";

const FLUID_VELOCITY: Field = { ...velocity, lives: "fluid" };
/** The two points of Gauss's rule on [0, 1]. */
const GAUSS = [-1, 1].map((sign) => 0.5 + sign / Math.sqrt(12));

/** ∫ v·n over the fluid on a segment, with n to the right of its direction. Samples end wherever a cell does. */
export function fluxThrough(result: Result, from: Point, to: Point): number {
  const samples = sampleLine(result, FLUID_VELOCITY, from, to).map(({ point }) => point);
  let flux = 0;
  for (let k = 1; k < samples.length; k++) {
    const [start, end] = [samples[k - 1], samples[k]];
    if (start[0] === end[0] && start[1] === end[1]) continue;
    for (const share of GAUSS) {
      const at = locate(result.solution.space, ...between(start, end, share));
      const [vx, vy] = componentsAt(result, FLUID_VELOCITY, at) ?? [0, 0];
      flux += (vx * (end[1] - start[1]) - vy * (end[0] - start[0])) / 2;
    }
  }
  return flux;
}
