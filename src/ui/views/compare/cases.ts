/** What Compare's panes solve. Equal panes share a solve, and so its worker. */
import { EXACT_COUNTERPART, type FieldName } from "../../../fields/fields.ts";
import { SCENES } from "../../../scenes/scenes.ts";
import { METHODS } from "../../../solver/methods/methods.ts";
import { methodOf, type PaneKind, paneSettings, PINNED_SOLVE } from "../../../store/panes.ts";
import type { Params } from "../../../store/params.ts";
import type { CasesOf } from "../../../store/solves.ts";
import type { AppState } from "../../../store/store.ts";
import { caseFor, isMeshField } from "../../parts/solve/useSolve.ts";
import { pinnedSettings } from "./pinning.ts";

export const DIFFERENCE_SOLVE = "difference";

/** The difference of these fields is the field of the difference. An error's is that of the quantity itself. */
const OF_DIFFERENCE: Partial<Record<FieldName, FieldName>> = {
  pressure: "pressure",
  pressureError: "pressure",
  velocity: "velocity",
  velocityError: "velocity",
  divergence: "divergence",
  vorticity: "vorticity",
};

export const hasExact = ({ settings }: AppState): boolean =>
  SCENES[settings.scene].exact?.(settings) !== undefined;

export const computedPanes = (panes: readonly PaneKind[]): PaneKind[] =>
  panes.filter((kind) => methodOf(kind));

/** The exact solution is drawn on the mesh of the first computed pane. */
const solvedPane = (kind: PaneKind, panes: readonly PaneKind[]): PaneKind =>
  computedPanes([kind, ...panes]).at(0) ?? "S";

/** A pane with choices of its own goes by its place, so that its picture stays while they change. */
export function solveNameOf(kind: PaneKind, panes: readonly PaneKind[]): string {
  if (kind === "pinned") return PINNED_SOLVE;
  if (kind === "difference") return DIFFERENCE_SOLVE;
  const solved = solvedPane(kind, panes);
  const [stab, ...choices] = solved.split(":");
  return `compare ${stab}${choices.length > 0 ? ` ${panes.indexOf(solved)}` : ""}`;
}

/** What a pane shows on the shared scale. Nothing for a difference, or where the exact solution has no such field. */
export function fieldOf(kind: PaneKind, field: FieldName): FieldName | undefined {
  if (kind === "difference") return undefined;
  if (kind !== "exact" || isMeshField(field) || Object.values(EXACT_COUNTERPART).includes(field))
    return field;
  return EXACT_COUNTERPART[field];
}

/** What it shows on a scale of its own otherwise. */
export const ownFieldOf = (kind: PaneKind, field: FieldName): FieldName =>
  kind === "difference" ? (OF_DIFFERENCE[field] ?? "pressure") : "exactPressure";

/** A wipe takes two panes on one scale. */
export const canWipe = ({ panes, field }: Params): boolean =>
  panes.length === 2 && panes.every((kind) => fieldOf(kind, field));

/** Where the wipe's divider stands, if the wipe is on show. */
export const wipeOf = (params: Params): number | undefined =>
  canWipe(params) && !params.surface ? params.wipe : undefined;

export function nameOf(kind: PaneKind): string {
  const method = methodOf(kind);
  if (!method) return kind[0].toUpperCase() + kind.slice(1);
  return [METHODS[method.stab].label, ...(method.cellSize ? [method.cellSize] : [])].join(" ");
}

export const casesOf: CasesOf = (state) => {
  const { panes, field } = state;
  return Object.fromEntries(
    panes
      .filter((kind) => kind !== "difference")
      .map((kind) => {
        const shared = kind === "pinned" ? pinnedSettings(state) : state.settings;
        const method = kind === "pinned" ? undefined : methodOf(solvedPane(kind, panes));
        const settings = paneSettings(method ?? { stab: shared.stab }, shared);
        return [solveNameOf(kind, panes), caseFor(state, settings, [field])];
      }),
  );
};
