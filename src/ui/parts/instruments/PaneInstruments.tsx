import { Suspense, useEffect } from "react";
import { useStore } from "../../../store/store.ts";
import { late } from "../../kit/late.ts";
import { usePaneView } from "../../pane/paneView.ts";
import { usePointing } from "./pointing.ts";
import { useShowing } from "./shownPanes.ts";

const Probe = late(() => import("./probe/Probe.tsx"));
const CutLine = late(() => import("./lineCut/CutLine.tsx"));

/** What lies over the picture of a live pane. Each instrument is loaded when it is first used. */
export function PaneInstruments({ id, solve }: { id: string; solve: string }) {
  useShowing(id, solve, usePaneView().picture.field);
  // A pane that vanishes under the mouse never sees it leave.
  useEffect(() => () => usePointing.setState({ hover: undefined }), []);
  const lineCut = useStore((state) => state.lineCut);
  const placed = useStore((state) => state.probe);
  const point = usePointing(({ hover }) => placed ?? hover);
  return (
    <>
      <Suspense>{lineCut && <CutLine line={lineCut} />}</Suspense>
      <Suspense>{point && <Probe pane={id} point={point} isPlaced={placed !== undefined} />}</Suspense>
    </>
  );
}
