import { exactPressure, exactVelocity, pressureError, velocityError } from "./definitions/exact.ts";
import { angle, aspect, cutType } from "./definitions/mesh.ts";
import { share } from "./definitions/share.ts";
import { areaChange, solidStress } from "./definitions/solid.ts";
import { divergence, pressure, velocity, vorticity } from "./definitions/solution.ts";
import { worstMode, worstModeL2 } from "./definitions/worstMode.ts";

export const FIELDS = {
  pressure,
  pressureError,
  exactPressure,
  velocity,
  velocityError,
  exactVelocity,
  divergence,
  vorticity,
  solidStress,
  areaChange,
  worstMode,
  worstModeL2,
  share,
  aspect,
  angle,
  cutType,
};

export type FieldName = keyof typeof FIELDS;
export const FIELD_NAMES = Object.keys(FIELDS) as FieldName[];

/** What a pane of the exact solution shows in place of a computed field. */
export const EXACT_COUNTERPART: Partial<Record<FieldName, FieldName>> = {
  pressure: "exactPressure",
  velocity: "exactVelocity",
};
