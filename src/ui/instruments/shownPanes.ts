/** The panes on show, so that an instrument in one can read them all. */
import { useEffect, useMemo } from "react";
import { create } from "zustand";
import { useShallow } from "zustand/react/shallow";
import type { FieldName } from "../../fields/fields.ts";
import type { Result } from "../../run/result.ts";
import { STABILISATIONS } from "../../solver/stabilisation/stabilisations.ts";
import { useSolves } from "../../store/solves.ts";
import { resultFor } from "../solve/useSolve.ts";

export const PINNED_SOLVE = "pinned";

interface ShownPane {
  solve: string;
  field: FieldName;
}

export const useShownPanes = create<Record<string, ShownPane>>(() => ({}));

export function useShowing(id: string, solve: string, field: FieldName): void {
  useEffect(() => useShownPanes.setState({ [id]: { solve, field } }), [id, solve, field]);
  useEffect(() => {
    const others = (panes: Record<string, ShownPane>) => Object.entries(panes).filter(([key]) => key !== id);
    return () => useShownPanes.setState((panes) => Object.fromEntries(others(panes)), true);
  }, [id]);
}

/** A pane's field with the result that it is drawn from. */
export interface Source extends ShownPane {
  result: Result;
  label: string;
  /** A colour of the plots. A stabilisation has the same one as in Studies. */
  pen: number;
}

const PENS = { pinned: 3, exact: 5 };
export const EXACT = { label: "Exact", pen: PENS.exact };

function sourceOf(pane: ShownPane, result: Result): Source {
  const { stab } = result.settings;
  const { label } = STABILISATIONS[stab];
  return pane.solve === PINNED_SOLVE
    ? { ...pane, result, label: `Pinned ${label}`, pen: PENS.pinned }
    : { ...pane, result, label, pen: Object.keys(STABILISATIONS).indexOf(stab) };
}

/** One source per pane. With `field`, each gives that field in place of its own. */
export function useSources(field?: FieldName): Source[] {
  const panes = useShownPanes(useShallow(Object.values<ShownPane>));
  const results = useSolves(
    useShallow((solves) => panes.map((pane) => resultFor(field ?? pane.field, solves[pane.solve]))),
  );
  return useMemo(
    () =>
      results
        .flatMap((result, k) => (result ? sourceOf({ ...panes[k], ...(field && { field }) }, result) : []))
        .sort((a, b) => a.pen - b.pen),
    [panes, results, field],
  );
}

/** The first of each kind. */
export function distinct<Item>(items: readonly Item[], kindOf: (item: Item) => unknown): Item[] {
  return items.filter((item, k) => items.findIndex((other) => kindOf(other) === kindOf(item)) === k);
}
