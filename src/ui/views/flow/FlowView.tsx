import { lazy } from "react";
import { useStore } from "../../../store/store.ts";
import { SteadyFlowView } from "./SteadyFlowView.tsx";

const BallView = lazy(() => import("./ball/BallView.tsx"));

export default function FlowView() {
  const isBall = useStore((state) => state.settings.scene === "ball");
  return isBall ? <BallView /> : <SteadyFlowView />;
}
