/** The difference stands among the live solves, so that panes, instruments and exports take it like any other. */
import { useLayoutEffect } from "react";
import { shallow } from "zustand/shallow";
import { differenceOf } from "../../../fields/difference.ts";
import { useSolves } from "../../../store/solves.ts";
import { useStore } from "../../../store/store.ts";
import type { SolveState, Stop } from "../../../worker/liveSolve.ts";
import { computedPanes, DIFFERENCE_SOLVE, solveNameOf } from "./cases.ts";
import { isSameProblem } from "./verdict.ts";

const TOO_FEW: Stop = {
  kind: "refused",
  message: "A difference needs two panes with a method. Add one, or choose a method here.",
};
const UNSOLVED: Stop = {
  kind: "refused",
  message: "There is no difference while one of the two methods has no result.",
};

/** The last difference stays while one of the two is ahead. */
function differenceState(operands: (SolveState | undefined)[], last: SolveState | undefined): SolveState {
  if (operands.length < 2) return { busy: false, stop: TOO_FEW };
  if (operands.some((operand) => operand?.stop)) return { busy: false, stop: UNSOLVED };
  const [first, second] = operands.map((operand) => operand?.complete);
  const result = first && second && isSameProblem(first, second) ? differenceOf(first, second) : last?.result;
  return { busy: operands.some((operand) => operand?.busy !== false), result, complete: result };
}

function withdraw(): void {
  useSolves.setState(
    (all) => Object.fromEntries(Object.entries(all).filter(([name]) => name !== DIFFERENCE_SOLVE)),
    true,
  );
}

export function useDifference(): void {
  const panes = useStore((state) => state.panes);
  const isShown = panes.includes("difference");
  useLayoutEffect(() => {
    if (!isShown) return;
    const names = computedPanes(panes)
      .slice(0, 2)
      .map((kind) => solveNameOf(kind, panes));
    function follow() {
      const all = useSolves.getState();
      const state = differenceState(
        names.map((name) => all[name]),
        all[DIFFERENCE_SOLVE],
      );
      if (!shallow(state, all[DIFFERENCE_SOLVE])) useSolves.setState({ [DIFFERENCE_SOLVE]: state });
    }
    follow();
    return useSolves.subscribe(follow);
  }, [panes, isShown]);
  useLayoutEffect(() => (isShown ? withdraw : undefined), [isShown]);
}
