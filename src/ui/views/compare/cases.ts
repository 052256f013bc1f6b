/** What Compare's panes solve. Panes of one stabilisation share a solve, and so its worker. */
import { EXACT_COUNTERPART, type FieldName } from "../../../fields/fields.ts";
import { METHODS, type MethodName } from "../../../solver/methods/methods.ts";
import { PANE_KINDS, type PaneKind, type Params } from "../../../store/params.ts";
import type { CasesOf } from "../../../store/solves.ts";
import { PINNED_SOLVE } from "../../parts/instruments/source.ts";
import { caseFor, isMeshField } from "../../parts/solve/useSolve.ts";
import { pinnedSettings } from "./pinning.ts";

/** The panes that follow the controls. */
export const LIVE_KINDS = PANE_KINDS.filter((kind) => kind !== "pinned");

export const isStabilisation = (kind: PaneKind): kind is MethodName => kind in METHODS;

/** The exact solution is drawn on the mesh of the first computed pane. */
function stabilisationOf(kind: PaneKind, panes: readonly PaneKind[]): MethodName {
  return [kind, ...panes].find(isStabilisation) ?? "S";
}

export const solveNameOf = (kind: PaneKind, panes: readonly PaneKind[]): string =>
  kind === "pinned" ? PINNED_SOLVE : `compare ${stabilisationOf(kind, panes)}`;

/** Nothing where the exact solution has no such field, as for an error. */
export function fieldOf(kind: PaneKind, field: FieldName): FieldName | undefined {
  if (kind !== "exact" || isMeshField(field) || Object.values(EXACT_COUNTERPART).includes(field))
    return field;
  return EXACT_COUNTERPART[field];
}

/** A wipe takes two panes on one scale. */
export const canWipe = ({ panes, field }: Params): boolean =>
  panes.length === 2 && panes.every((kind) => fieldOf(kind, field));

/** Where the wipe's divider stands, if the wipe is on show. */
export const wipeOf = (params: Params): number | undefined =>
  canWipe(params) && !params.surface ? params.wipe : undefined;

export const nameOf = (kind: PaneKind): string =>
  isStabilisation(kind) ? METHODS[kind].label : kind === "exact" ? "Exact" : "Pinned";

/** Each stabilisation gets the multiple of γ that makes it equal to S on regular cells. */
export const casesOf: CasesOf = (state) => {
  const { panes, field } = state;
  return Object.fromEntries(
    panes.map((kind) => {
      const settings =
        kind === "pinned" ? pinnedSettings(state) : { ...state.settings, stab: stabilisationOf(kind, panes) };
      const { gammaFactor } = METHODS[settings.stab];
      const scaled = {
        ...settings,
        gamma: gammaFactor * settings.gamma,
        gamma0: gammaFactor * settings.gamma0,
      };
      return [solveNameOf(kind, panes), caseFor(state, scaled, [field])];
    }),
  );
};
