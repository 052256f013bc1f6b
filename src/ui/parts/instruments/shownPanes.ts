/** The panes on show, so that an instrument in one can read them all. */
import { useEffect, useMemo } from "react";
import { create } from "zustand";
import { useShallow } from "zustand/react/shallow";
import type { FieldName } from "../../../fields/fields.ts";
import { useSolves } from "../../../store/solves.ts";
import { resultFor } from "../solve/useSolve.ts";
import { type ShownPane, type Source, sourcesOf } from "./source.ts";

export const useShownPanes = create<Record<string, ShownPane>>(() => ({}));

export function useShowing(id: string, solve: string, field: FieldName): void {
  useEffect(() => useShownPanes.setState({ [id]: { solve, field } }), [id, solve, field]);
  useEffect(() => {
    const others = (panes: Record<string, ShownPane>) => Object.entries(panes).filter(([key]) => key !== id);
    return () => useShownPanes.setState((panes) => Object.fromEntries(others(panes)), true);
  }, [id]);
}

/** One source per pane. With `field`, each gives that field in place of its own. */
export function useSources(field?: FieldName): Source[] {
  const panes = useShownPanes(useShallow(Object.values<ShownPane>));
  const results = useSolves(
    useShallow((solves) => panes.map((pane) => resultFor(field ?? pane.field, solves[pane.solve]))),
  );
  return useMemo(
    () =>
      sourcesOf(
        results.flatMap((result, k) => (result ? { ...panes[k], ...(field && { field }), result } : [])),
      ),
    [panes, results, field],
  );
}
