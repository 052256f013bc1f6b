/** The kinds of link parameter. */
import type { Range } from "../fields/field.ts";
import type { Camera } from "../render/camera.ts";
import { parseChoice, parseInRange, parseSwitch, quote } from "../settings/parse.ts";
import { InputError } from "../solver/inputError.ts";

export interface Param<Value> {
  /** The default where the view sets none. Links leave defaults out. */
  fallback: Value;
  /** Throws an InputError that names the parameter and the text. */
  parse(name: string, text: string): Value;
  format(value: Value): string;
  /** Holds across views, and a reset leaves it alone. Otherwise each view has its own value. */
  global?: boolean;
  /** A link with a bad value is not opened at all. */
  essential?: boolean;
}

export const items = (text: string) => text.split(",").filter((item) => item.trim());

export const choiceParam = <Value extends string>(
  fallback: NoInfer<Value>,
  choices: readonly Value[],
): Param<Value> => ({
  fallback,
  parse: (name, text) => parseChoice(name, text, choices),
  format: String,
});

export const switchParam = (fallback: boolean): Param<boolean> => ({
  fallback,
  parse: parseSwitch,
  format: (on) => (on ? "on" : "off"),
});

export const listParam = <Value extends string>(
  fallback: NoInfer<Value>[],
  choices: readonly Value[],
): Param<readonly Value[]> => ({
  fallback,
  parse(name, text) {
    const list = items(text);
    if (list.length <= choices.length) return list.map((item) => parseChoice(name, item, choices));
    throw new InputError(`${name} must list at most ${choices.length} names, not ${quote(text)}.`);
  },
  format: (list) => list.join(","),
});

export const rangeParam: Param<Range | undefined> = {
  fallback: undefined,
  parse(name, text) {
    const [min, max, ...rest] = items(text).map((end) => parseInRange(name, end, -1e30, 1e30));
    if (min < max && rest.length === 0) return { min, max };
    throw new InputError(`${name} must be two rising numbers such as -40,40, not ${quote(text)}.`);
  },
  format: (range) => (range ? `${range.min},${range.max}` : ""),
};

export const optionalNumberParam = (min: number, max: number): Param<number | undefined> => ({
  fallback: undefined,
  parse: (name, text) => parseInRange(name, text, min, max),
  format: (value) => String(value ?? ""),
});

const CAMERA_KEYS: (keyof Camera)[] = [
  "x",
  "y",
  "zoom",
  "fit",
  "azimuth",
  "elevation",
  "orbitZoom",
  "orbitX",
  "orbitY",
];

/** Only what differs from the home camera, as in "x:-0.375,y:0.125,zoom:2000". */
export const cameraParam: Param<Partial<Camera>> = {
  fallback: {},
  parse: (name, text) =>
    Object.fromEntries(
      items(text).map((item) => {
        const [word, value = ""] = item.split(":");
        const key = parseChoice(`each part of ${name}`, word, CAMERA_KEYS);
        return [key, parseInRange(`${name} ${key}`, value, -1e12, 1e12)];
      }),
    ),
  format(camera) {
    // The centre is kept to a small part of a pixel at any zoom.
    const centreDecimals = 4 + Math.ceil(Math.log10(Math.max(1, camera.zoom ?? 1)));
    return CAMERA_KEYS.flatMap((key) => {
      const value = camera[key];
      if (value === undefined) return [];
      const rounded = key === "x" || key === "y" ? value.toFixed(centreDecimals) : value.toPrecision(5);
      return `${key}:${Number(rounded)}`;
    }).join(",");
  },
};
