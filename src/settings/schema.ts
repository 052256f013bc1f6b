/** The one list of settings behind controls, links, flags and the library. */
import { InputError } from "../solver/inputError.ts";
import { CELL_SIZES, CIP_WEIGHTS } from "../solver/methods/method.ts";
import { METHOD_NAMES, type MethodSettings } from "../solver/methods/methods.ts";
import { formulasOf, parseBoundary } from "./boundary.ts";
import { WEIGHTS_OF_S } from "../solver/methods/s.ts";
import { readWeights } from "../solver/methods/weights.ts";
import { formatPatchSize, parseChoice, parseInRange, parsePatchSize, parseSwitch, quote } from "./parse.ts";
import { checkedShape, SHAPE_NAMES } from "./shapes.ts";

/** In the order of the menus. src/scenes/scenes.ts has what each one is. */
export const SCENE_NAMES = [
  "stream",
  "circle",
  "layers",
  "strip",
  "gap",
  "channel",
  "dfg",
  "street",
  "cylinder",
  "cavity",
  "ball",
  "mesh",
] as const;
export type SceneName = (typeof SCENE_NAMES)[number];

export interface Settings extends MethodSettings {
  scene: SceneName;
  H: number;
  x0: number;
  y0: number;
  radius: number;
  thin: number;
  gap: number;
  grading: number;
  reynolds: number;
  shape: string;
  angle: number;
  steady: boolean;
  upwind: boolean;
  dt: number;
  end: number;
  shear: number;
  lame: number;
  projection: boolean;
  problem: "manufactured" | "flow" | "own";
  anisotropicAbove: number;
  inflow: string;
  outflow: string;
  viscosity: number;
  density: number;
  boundary: string;
  force: string;
  exact: string;
}

export type SettingName = keyof Settings;

export interface Setting<Value> {
  help: string;
  /** The default where the scene sets none. */
  fallback: Value;
  /** Throws an InputError that names the setting and the value. */
  parse(name: string, value: unknown): Value;
  /** Text that `parse` reads back exactly. */
  format(value: Value): string;
  choices?: readonly Value[];
  range?: readonly [number, number];
}

const LONGEST_TEXT = 2000;

const number = (help: string, fallback: number, min: number, max: number): Setting<number> => ({
  help,
  fallback,
  range: [min, max],
  parse: (name, value) => parseInRange(name, value, min, max),
  format: String,
});

const choice = <Value extends string | number>(
  help: string,
  fallback: NoInfer<Value>,
  choices: readonly Value[],
): Setting<Value> => ({
  help,
  fallback,
  choices,
  parse: (name, value) => parseChoice(name, value, choices),
  format: String,
});

const onOrOff = (help: string): Setting<boolean> => ({
  help,
  fallback: true,
  parse: parseSwitch,
  format: (on) => (on ? "on" : "off"),
});

const text = (help: string, fallback: string, longest = LONGEST_TEXT): Setting<string> => ({
  help,
  fallback,
  parse(name, value) {
    if (typeof value === "string" && value.length <= longest) return value.trim();
    throw new InputError(`${name} must be text of at most ${longest} characters, not ${quote(value)}.`);
  },
  format: String,
});

/** Text that is empty, or else passes `read`. */
function readable(help: string, read: (typed: string) => unknown, longest?: number): Setting<string> {
  const plain = text(help, "", longest);
  return {
    ...plain,
    parse(name, value) {
      const typed = plain.parse(name, value);
      if (typed !== "") read(typed);
      return typed;
    },
  };
}

const shapeText = text(`the obstacle: ${SHAPE_NAMES.join(", ")}, or a formula in x and y`, "circle");

const weightsText = text(
  "the terms of stab own, as formulas in h_n, h_tau, H, h_max, h_min and area",
  WEIGHTS_OF_S,
);

function parseWeights(name: string, value: unknown): string {
  const weights = weightsText.parse(name, value);
  readWeights(weights);
  return weights.replace(/\s*[;\n][\s;]*/g, "; ");
}

export const SCHEMA: { [Name in SettingName]: Setting<Settings[Name]> } = {
  scene: choice("the problem to solve", "circle", SCENE_NAMES),
  H: { help: "patch side, 2/n", fallback: 1 / 8, parse: parsePatchSize, format: formatPatchSize },
  x0: number("x of the circle's or obstacle's centre", 0, -10, 10),
  y0: number("y of the circle's or obstacle's centre", 0, -10, 10),
  radius: number("radius of the circle or obstacle", 0.4, 1e-6, 10),
  thin: number("height of a thin row, in units of H", 1e-3, 1e-8, 0.5),
  gap: number("the narrowest height of the slider bearing", 0.02, 1e-4, 0.5),
  grading: number("how many times wider the cavity's cells are in the middle than at the walls", 30, 1, 1e4),
  stab: choice("the method: a pressure stabilisation, Taylor-Hood, or your own", "S", METHOD_NAMES),
  gamma: number("weight γ on anisotropic edges", 0.01, 0, 1e6),
  gamma0: number("weight γ₀ on other edges", 0.01, 0, 1e6),
  jumps: choice("keep jump terms inside patches only, or on all edges", "patch", ["patch", "all"]),
  cipWeight: choice("the length whose cube weighs Scip", "ht", CIP_WEIGHTS),
  cellSize: choice("what stands for h on a stretched cell, in BP and PSPG", "longest", CELL_SIZES),
  weights: { ...weightsText, parse: parseWeights },
  degree: choice("polynomial degree; with Taylor-Hood, the pressure's", 1, [1, 2, 3]),
  reynolds: number("Reynolds number; 0 is Stokes flow", 20, 0, 1000),
  shape: { ...shapeText, parse: (name, value) => checkedShape(shapeText.parse(name, value)) },
  angle: number("rotation of the obstacle, in degrees", 0, -360, 360),
  steady: onOrOff("solve for the steady flow; off steps from rest to the final time"),
  upwind: onOrOff("in time, stabilise the convection with SUPG"),
  dt: number("time step", 0.01, 1e-12, 1e12),
  end: number("final time", 0.5, 1e-12, 1e12),
  shear: number("the solid's shear modulus μ_s", 1e4, 1, 1e9),
  lame: number("the solid's Lamé parameter λ_s", 4e4, 0, 1e9),
  projection: onOrOff("project the old velocity onto each new mesh"),
  problem: choice("what to solve on an imported mesh; own works on the other meshes too", "manufactured", [
    "manufactured",
    "flow",
    "own",
  ]),
  anisotropicAbove: number("imported cells past this aspect ratio are anisotropic", 5, 1, 1e12),
  inflow: text("boundary parts with inflow, separated by commas (by name, or else the leftmost)", ""),
  outflow: text("boundary parts with outflow, separated by commas (by name, or else the rightmost)", ""),
  viscosity: number("the dynamic viscosity μ of your own problem", 1, 1e-30, 1e30),
  density: number("its density ρ; 0 is Stokes flow", 0, 0, 1e30),
  boundary: readable(
    'its conditions, as in "left: velocity 1-y^2, 0; top: slip; right: pressure 0"; also wall and parabola PEAK',
    parseBoundary,
    10 * LONGEST_TEXT,
  ),
  force: readable('its force per volume, as in "0, -9.81"', (typed) => formulasOf(typed, 2, "The force")),
  exact: readable("its exact solution: formulas for v_x, v_y and p", (typed) =>
    formulasOf(typed, 3, "The exact solution"),
  ),
};

export const SETTING_NAMES = Object.keys(SCHEMA) as SettingName[];

export function parseSetting<Name extends SettingName>(name: Name, value: unknown): Settings[Name] {
  return SCHEMA[name].parse(name, value);
}

export function formatSetting<Name extends SettingName>(name: Name, value: Settings[Name]): string {
  return SCHEMA[name].format(value);
}
