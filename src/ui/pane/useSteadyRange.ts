import { useState } from "react";
import type { Range } from "../../fields/field.ts";
import type { FieldName } from "../../fields/fields.ts";
import { steadyRange } from "../../fields/range.ts";

/** Follows `wanted`, but holds still through small changes while the field stays the same. */
export function useSteadyRange(field: FieldName, wanted: Range | undefined): Range | undefined {
  const [held, setHeld] = useState({ field, range: wanted });
  const range = wanted && steadyRange(field, held.field === field ? held.range : undefined, wanted);
  if (held.field !== field || held.range?.min !== range?.min || held.range?.max !== range?.max) {
    setHeld({ field, range });
  }
  return range;
}
