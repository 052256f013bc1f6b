/** How each setting appears in the side panel. The kind of control follows from the schema. */
import type { ComponentType } from "react";
import type { OwnSettings } from "../../../scenes/own/ownProblem.ts";
import { highestReynolds } from "../../../scenes/scenes.ts";
import type { SettingName, Settings } from "../../../settings/schema.ts";
import { CELL_SIZE_MEANINGS } from "../../../solver/methods/brezziPitkaranta.ts";
import { METHODS } from "../../../solver/methods/methods.ts";
import { methodsOf } from "../../../store/panes.ts";
import type { AppState } from "../../../store/store.ts";
import {
  GAMMA_SCALE,
  linearScale,
  listScale,
  logScale,
  type SliderScale,
  THIN_SCALE,
} from "../../kit/controls/scales.ts";
import { ShapeChooser } from "../shapes/ShapeChooser.tsx";
import { WeightsEditor } from "./WeightsEditor.tsx";
import { MethodChooser } from "./MethodChooser.tsx";
import { PositionSlider } from "./PositionSlider.tsx";

export interface SettingControl {
  /** "main" is always in sight, "scene" is under the scene chooser, "more" is folded away. */
  place: "main" | "scene" | "more";
  title: string;
  symbol?: string;
  /** For a number. Without it the slider spans the schema's range. */
  scale?: SliderScale;
  /** In place of `scale`, for a number from 0 whose limit depends on the other settings. */
  limit?(settings: Settings): number;
  fineStep?: number;
  /** For a choice whose values do not speak for themselves. */
  labels?: Record<string, string>;
  note?(settings: Settings): string;
  /** Stands for the title while the control stays in sight and has no effect. */
  idleTitle?(state: AppState): string | undefined;
  /** Takes the place of the standard control. */
  Custom?: ComponentType;
}

function idleGamma({ view, panes, settings }: AppState): string | undefined {
  const methods = view === "compare" ? methodsOf(panes) : [{ stab: settings.stab, gamma: undefined }];
  if (methods.some(({ stab, gamma }) => METHODS[stab].uses.includes("gamma") && gamma === undefined))
    return undefined;
  return view === "compare" ? "No pane follows it" : `Not used by ${METHODS[settings.stab].label}`;
}

const PATCH_COUNTS = [4, 5, 6, 7, 8, 10, 12, 14, 16, 20, 24, 28, 32, 40, 48, 56, 64, 80, 96, 112, 128];

/** In the order of the panel. */
export const SETTING_CONTROLS: Record<
  Exclude<SettingName, "scene" | "inflow" | "outflow" | "steady" | "upwind" | keyof OwnSettings>,
  SettingControl
> = {
  x0: { place: "main", title: "Position", Custom: PositionSlider },
  H: { place: "main", symbol: "H", title: "Patch size", scale: listScale(PATCH_COUNTS.map((n) => 2 / n)) },
  gamma: {
    place: "main",
    symbol: "γ",
    title: "Stabilisation weight",
    scale: GAMMA_SCALE,
    idleTitle: idleGamma,
  },
  thin: { place: "scene", symbol: "thin", title: "Row height ÷ H", scale: THIN_SCALE },
  gap: { place: "scene", symbol: "gap", title: "Narrowest height", scale: logScale(0.5, 1e-4) },
  grading: { place: "scene", title: "Grading to the walls", scale: logScale(1, 1e4) },
  shape: { place: "scene", title: "Obstacle", Custom: ShapeChooser },
  reynolds: { place: "scene", symbol: "Re", title: "Reynolds number", limit: highestReynolds },
  problem: {
    place: "scene",
    title: "Problem",
    labels: { manufactured: "Known solution", flow: "Flow", own: "Own" },
  },
  // Inflow and outflow have a section of their own, in src/ui/parts/mesh.
  projection: { place: "scene", title: "Project the old velocity" },
  stab: { place: "scene", title: "Method", Custom: MethodChooser },
  weights: { place: "scene", title: "Weights", Custom: WeightsEditor },
  cellSize: {
    place: "scene",
    title: "Size of a cell",
    labels: { longest: "Longest", shortest: "Shortest", directional: "Directional" },
    note: ({ cellSize }) => `The weight: ${CELL_SIZE_MEANINGS[cellSize]}.`,
  },
  y0: {
    place: "more",
    symbol: "y₀",
    title: "Vertical position",
    scale: linearScale(-0.5, 0.5, 0.001),
    fineStep: 1e-5,
  },
  radius: {
    place: "more",
    symbol: "r",
    title: "Radius",
    scale: linearScale(0.05, 0.9, 0.001),
    fineStep: 1e-5,
  },
  angle: { place: "more", symbol: "α", title: "Rotation in degrees", scale: linearScale(-180, 180, 1) },
  gamma0: { place: "more", symbol: "γ₀", title: "Weight on regular cells", scale: GAMMA_SCALE },
  degree: {
    place: "more",
    title: "Polynomial degree",
    note: ({ stab, degree }) =>
      stab === "TH" ? `That of the pressure. The velocity has degree ${degree + 1}.` : "",
  },
  jumps: { place: "more", title: "Jump terms", labels: { patch: "Inside patches", all: "On all edges" } },
  cipWeight: { place: "more", title: "Weight of S_cip", labels: { ht: "h_τ³", hn: "h_n³", H: "H³" } },
  anisotropicAbove: { place: "main", title: "Anisotropic past aspect", scale: logScale(1, 1e4) },
  dt: {
    place: "more",
    symbol: "Δt",
    title: "Time step",
    scale: listScale([0.00025, 0.0005, 0.00125, 0.0025, 0.005, 0.01, 0.02]),
  },
  end: { place: "more", symbol: "T", title: "Final time", scale: linearScale(0.05, 1, 0.05) },
  shear: { place: "more", symbol: "μ_s", title: "Shear modulus", scale: logScale(1e3, 1e6) },
  lame: { place: "more", symbol: "λ_s", title: "Lamé parameter", scale: logScale(1e3, 1e6) },
};

export type ControlName = keyof typeof SETTING_CONTROLS;
export const CONTROL_NAMES = Object.keys(SETTING_CONTROLS) as ControlName[];
