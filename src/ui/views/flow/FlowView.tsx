import { lazy } from "react";
import { isFilm, isFlowInTime } from "../../../scenes/scenes.ts";
import { useStore } from "../../../store/store.ts";
import { LiveFlowView } from "./live/LiveFlowView.tsx";
import { SteadyFlowView } from "./SteadyFlowView.tsx";

const BallView = lazy(() => import("./ball/BallView.tsx"));

export default function FlowView() {
  const inTime = useStore((state) => isFilm(state.settings));
  const isFlow = useStore((state) => isFlowInTime(state.settings));
  return isFlow ? <LiveFlowView /> : inTime ? <BallView /> : <SteadyFlowView />;
}
