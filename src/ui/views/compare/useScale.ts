import { useShallow } from "zustand/react/shallow";
import { sharedRange } from "../../../fields/range.ts";
import { sampleField } from "../../../fields/samples.ts";
import { FIELDS } from "../../../fields/fields.ts";
import type { ColourScale } from "../../../render/annotations/colourBar.ts";
import { fittedRange } from "../../../render/fittedRange.ts";
import { endsBeyond } from "../../../render/picture.ts";
import { useSolves } from "../../../store/solves.ts";
import { useStore } from "../../../store/store.ts";
import { useBoxToFit } from "../../pane/boxToFit.ts";
import { useSteadyRange } from "../../pane/useSteadyRange.ts";
import { resultFor } from "../../parts/solve/useSolve.ts";
import { fieldOf, solveNameOf } from "./cases.ts";

/** The one colour and height scale of all panes. */
export function useScale(): ColourScale | undefined {
  const [panes, chosen, lock] = useStore(
    useShallow((state) => [state.panes, state.field, state.lock] as const),
  );
  const fields = panes.map((kind) => fieldOf(kind, chosen));
  const results = useSolves(
    useShallow((solves) =>
      fields.map((field, k) => field && resultFor(field, solves[solveNameOf(panes[k], panes)])),
    ),
  );
  const shown = fields.flatMap((field, k) => {
    const result = results[k];
    return field && result && FIELDS[field].available(result) ? { result, field } : [];
  });
  const box = useBoxToFit();
  const fitted = box && fittedRange(shown, box);
  const steady = useSteadyRange(chosen, lock ? undefined : (fitted ?? sharedRange(shown)));
  const range = lock ?? steady;
  if (!range) return undefined;
  if (fitted) return { field: chosen, range, clipped: [false, false] };
  const ends = shown.map(({ result, field }) => endsBeyond(sampleField(result, FIELDS[field]), range));
  return { field: chosen, range, clipped: [ends.some(([below]) => below), ends.some(([, above]) => above)] };
}
