/** What Compare's panes solve. Panes of one stabilisation share a solve, and so its worker. */
import { EXACT_COUNTERPART, type FieldName } from "../../fields/fields.ts";
import { STABILISATIONS, type StabilisationName } from "../../solver/stabilisation/stabilisations.ts";
import type { PaneKind } from "../../store/params.ts";
import type { CasesOf } from "../../store/solves.ts";
import { caseFor, isMeshField } from "../solve/useSolve.ts";

/** The exact solution is drawn on the mesh of the first computed pane. */
function stabilisationOf(kind: PaneKind, panes: readonly PaneKind[]): StabilisationName {
  return kind !== "exact" ? kind : (panes.find((other) => other !== "exact") ?? "S");
}

export const solveNameOf = (kind: PaneKind, panes: readonly PaneKind[]): string =>
  `compare ${stabilisationOf(kind, panes)}`;

/** Nothing where the exact solution has no such field, as for an error. */
export function fieldOf(kind: PaneKind, field: FieldName): FieldName | undefined {
  if (kind !== "exact" || isMeshField(field) || Object.values(EXACT_COUNTERPART).includes(field))
    return field;
  return EXACT_COUNTERPART[field];
}

/** Each stabilisation gets the multiple of γ that makes it equal to S on regular cells. */
export const casesOf: CasesOf = (state) => {
  const { settings, panes, field } = state;
  return Object.fromEntries(
    panes.map((kind) => {
      const stab = stabilisationOf(kind, panes);
      const { gammaFactor } = STABILISATIONS[stab];
      const scaled = {
        ...settings,
        stab,
        gamma: gammaFactor * settings.gamma,
        gamma0: gammaFactor * settings.gamma0,
      };
      return [solveNameOf(kind, panes), caseFor(state, scaled, [field])];
    }),
  );
};
