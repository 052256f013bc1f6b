/** The names, axes and set-ups that studies have in common. */
import { formatPatchSize } from "../settings/parse.ts";
import type { ErrorNorms } from "../solver/analysis/errors.ts";
import type { Axis } from "./plotData.ts";

export type Norm = keyof ErrorNorms;

export const ERRORS: Record<Norm, { title: string; symbol: string }> = {
  velocityH1: { title: "Velocity error in H¹", symbol: "‖∇(v − v_h)‖" },
  velocityL2: { title: "Velocity error in L²", symbol: "‖v − v_h‖" },
  pressureL2: { title: "Pressure error in L²", symbol: "‖p − p_h‖" },
  pressureH1: { title: "Pressure error in H¹", symbol: "‖∇(p − p_h)‖" },
};
export const NORMS = Object.keys(ERRORS) as Norm[];

export const patchSizeAxis = (sizes: readonly number[]): Axis => ({
  label: "H",
  log: true,
  ticks: sizes.map((value) => ({ value, label: formatPatchSize(value) })),
});
