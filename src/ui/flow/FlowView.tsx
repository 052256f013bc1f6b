import { lazy } from "react";
import { useStore } from "../../store/store.ts";
import { SteadyFlowView } from "./SteadyFlowView.tsx";

const BallView = lazy(() => import("./ball/BallView.tsx"));

export default function FlowView() {
  return useStore(({ settings }) => settings.scene === "ball") ? <BallView /> : <SteadyFlowView />;
}
