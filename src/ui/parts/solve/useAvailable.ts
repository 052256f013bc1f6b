import { useState } from "react";
import { useShallow } from "zustand/react/shallow";
import type { Result } from "../../../run/result.ts";
import { useSolves } from "../../../store/solves.ts";

/** The names that a result on show can offer. The list holds still while there is no result. */
export function useAvailable<Name>(
  names: readonly Name[],
  offers: (name: Name, result: Result) => boolean,
): readonly Name[] {
  const current = useSolves(
    useShallow((all) => {
      const results = Object.values(all).flatMap((state) => state?.result ?? []);
      return results[0] && names.filter((name) => results.some((result) => offers(name, result)));
    }),
  );
  const [last, setLast] = useState(names);
  if (current && current !== last) setLast(current);
  return current ?? last;
}
