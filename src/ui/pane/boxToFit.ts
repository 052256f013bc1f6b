import { useLayoutEffect } from "react";
import { create } from "zustand";
import type { Box } from "../../solver/mesh/mesh.ts";

const useBoxes = create<{ boxes: readonly Box[] }>(() => ({ boxes: [] }));

/** What is in view in the panes with `fit="shared"`, while their scale is to fit it. They all see the same. */
export const useBoxToFit = (): Box | undefined => useBoxes(({ boxes }) => boxes[0]);

export function useSharingBox(box: Box | undefined): void {
  useLayoutEffect(() => {
    if (!box) return;
    useBoxes.setState(({ boxes }) => ({ boxes: [...boxes, box] }));
    return () => useBoxes.setState(({ boxes }) => ({ boxes: boxes.filter((other) => other !== box) }));
  }, [box]);
}
