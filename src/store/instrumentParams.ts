/** The link parameters of the probe, the line cut, the pinned result and the patch lab. */
import { parseInRange, quote } from "../settings/parse.ts";
import { readSettings } from "../scenes/resolve.ts";
import { formatSetting, SETTING_NAMES, type Settings } from "../settings/schema.ts";
import { InputError } from "../solver/inputError.ts";
import type { Point } from "../solver/point.ts";
import type { Param } from "./param.ts";
import { showsScene } from "./viewRules.ts";

export type Segment = readonly [x1: number, y1: number, x2: number, y2: number];

/** Two places on a patch's border, in sides counter-clockwise from its lower left corner: 0 to 4. */
export type CutPoints = readonly [number, number];

export interface InstrumentParams {
  /** Where the probe was put down. */
  probe: Point | undefined;
  lineCut: Segment | undefined;
  /** The chosen settings of Compare's pinned pane. */
  pinned: Partial<Settings>;
  /** With it, Explore shows the patch lab. */
  patchLab: CutPoints | undefined;
}

/** A mesh may come in any unit. */
const FARTHEST = 1e100;

/** As many numbers as the example has. An instrument that is off has none. */
function numbersParam<List extends readonly number[]>(
  example: List,
  min: number,
  max: number,
): Param<List | undefined> {
  const fits = (list: readonly number[]): list is List => list.length === example.length;
  return {
    fallback: undefined,
    parse(name, text) {
      if (!text.trim()) return undefined;
      const list = text.split(",").map((item) => parseInRange(`Each part of ${name}`, item, min, max));
      if (fits(list)) return list;
      throw new InputError(
        `${name} must be ${example.length} numbers such as ${example}, not ${quote(text)}.`,
      );
    },
    format: (list) => list?.join(",") ?? "",
  };
}

/** "stab:S2,H:1/16". A comma inside a value is doubled. */
const pinnedParam: Param<Partial<Settings>> = {
  fallback: {},
  parse(name, text) {
    const pairs = (text.match(/(?:[^,]|,,)+/g) ?? []).map((item) => {
      const [word, ...value] = item.replaceAll(",,", ",").split(":");
      return [word, value.join(":")];
    });
    const { given, problems } = readSettings(Object.fromEntries(pairs));
    if (given.scene && !showsScene("compare", given.scene))
      problems.push(`Compare cannot show the scene ${given.scene}.`);
    if (problems.length > 0) throw new InputError(`In ${name}: ${problems[0]}`);
    return given;
  },
  format: (given) =>
    SETTING_NAMES.flatMap((name) => {
      const value = given[name];
      return value === undefined ? [] : `${name}:${formatSetting(name, value).replaceAll(",", ",,")}`;
    }).join(","),
};

export const INSTRUMENT_PARAMS = {
  probe: numbersParam<Point>([0.5, -0.25], -FARTHEST, FARTHEST),
  lineCut: numbersParam<Segment>([0.3, -1, 0.3, 1], -FARTHEST, FARTHEST),
  pinned: pinnedParam,
  patchLab: numbersParam<CutPoints>([0.3, 2.6], 0, 4),
};
