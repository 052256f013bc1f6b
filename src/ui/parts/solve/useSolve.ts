import { useLayoutEffect } from "react";
import { useShallow } from "zustand/react/shallow";
import { needsMesh } from "../../../scenes/scenes.ts";
import { FIELDS, type FieldName } from "../../../fields/fields.ts";
import type { Settings } from "../../../settings/schema.ts";
import { type CasesOf, keepSolving, useSolves } from "../../../store/solves.ts";
import type { AppState } from "../../../store/store.ts";
import type { Case } from "../../../worker/jobs.ts";
import type { SolveState } from "../../../worker/liveSolve.ts";

/** Keeps a view's cases solved while it is on show. `casesOf` must keep its identity. */
export function useSolving(casesOf: CasesOf): void {
  useLayoutEffect(() => keepSolving(casesOf), [casesOf]);
}

/** The case that gives these fields. */
export function caseFor({ imported }: AppState, settings: Settings, fields: FieldName[]): Case {
  return {
    settings,
    options: Object.assign(
      needsMesh(settings) ? { imported } : {},
      ...fields.map((field) => FIELDS[field].needs),
    ),
  };
}

const IDLE: SolveState = { busy: false };

/** Some values of a live solve. The component renders again only when one of them changes. */
export function useSolve<Part>(name: string, pick: (state: SolveState) => Part): Part {
  return useSolves(useShallow((all) => pick(all[name] ?? IDLE)));
}

export const isMeshField = (field: FieldName): boolean => FIELDS[field].lives === "mesh";

/** The result that a pane draws. During a preview the fields of the mesh come from the true mesh. */
export const resultFor = (field: FieldName, state: SolveState | undefined) =>
  (isMeshField(field) && state?.trueMesh) || state?.result;
