/** Everything in a link that is not a setting of the solver. Each is also a key of the store. */
import type { Range } from "../fields/field.ts";
import { FIELD_NAMES, type FieldName } from "../fields/fields.ts";
import { OVERLAY_NAMES, type OverlayName } from "../fields/overlays/overlays.ts";
import type { SceneName } from "../scenes/scenes.ts";
import type { Camera } from "../render/camera.ts";
import {
  cameraParam,
  choiceParam,
  listParam,
  optionalNumberParam,
  type Param,
  rangeParam,
  switchParam,
} from "./param.ts";
import { INSTRUMENT_PARAMS, type InstrumentParams } from "./instrumentParams.ts";
import { lessonParam, stepParam } from "./lessonParams.ts";
import { EMBED_PARAMS, type EmbedParams } from "./embedParams.ts";
import { type PaneKind, panesParam } from "./panes.ts";
import { IN_TIME_DEFAULTS, sceneParams, VIEW_NAMES, VIEW_RULES, type ViewName } from "./viewRules.ts";

export interface Params extends EmbedParams, InstrumentParams {
  view: ViewName;
  field: FieldName;
  /** The field of Explore's first pane. */
  leftField: FieldName;
  overlays: readonly OverlayName[];
  surface: boolean;
  exaggerate: boolean;
  tracers: boolean;
  panes: readonly PaneKind[];
  /** Compare's colour and height scale, where it does not follow the values. */
  lock: Range | undefined;
  /** Where the divider stands if Compare shows two flat panes as one picture, from 0 to 1. */
  wipe: number | undefined;
  camera: Partial<Camera>;
  /** Where a film is paused. Without it, the film plays. */
  time: number | undefined;
  /** A study and its choices, as in "table2,reading:printed". The view checks it, as studies load late. */
  study: string;
  step: number;
  /** Whether the step's answer is shown. */
  answer: boolean;
  /** The open lesson: its name, or the whole of it, packed. Empty for none. */
  lesson: string;
}

type ParamName = keyof Params;

export const PARAMS: { [Name in ParamName]: Param<Params[Name]> } = {
  view: { ...choiceParam("explore", VIEW_NAMES), global: true },
  field: choiceParam("pressure", FIELD_NAMES),
  leftField: choiceParam("aspect", FIELD_NAMES),
  overlays: listParam(["cells", "outline", "wideAngles", "openings"], OVERLAY_NAMES),
  surface: switchParam(false),
  exaggerate: switchParam(false),
  tracers: switchParam(true),
  panes: panesParam,
  lock: rangeParam,
  wipe: optionalNumberParam(0, 1),
  camera: cameraParam,
  ...INSTRUMENT_PARAMS,
  time: optionalNumberParam(0, 1e12),
  study: { fallback: "table1", parse: (_, text) => text.trim(), format: String },
  ...EMBED_PARAMS,
  step: stepParam,
  answer: { ...switchParam(false), global: true },
  // Last, so that its checksum shows when a long link is cut off.
  lesson: lessonParam,
};

export const PARAM_NAMES = Object.keys(PARAMS) as ParamName[];

export function defaultParams(view: ViewName, scene?: SceneName, inTime = false): Params {
  const fallbacks = Object.fromEntries(PARAM_NAMES.map((name) => [name, PARAMS[name].fallback]));
  return {
    ...fallbacks,
    ...VIEW_RULES[view].defaults,
    ...sceneParams(view, scene),
    ...(inTime && IN_TIME_DEFAULTS),
    view,
  } as Params;
}

/** The parameters that each view has for itself. */
export function ownParams(params: Params): Partial<Params> {
  return Object.fromEntries(
    PARAM_NAMES.filter((name) => !PARAMS[name].global).map((name) => [name, params[name]]),
  );
}

export function formatParam<Name extends ParamName>(name: Name, params: Params): string {
  return PARAMS[name].format(params[name]);
}
