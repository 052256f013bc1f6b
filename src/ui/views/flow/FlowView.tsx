import { lazy } from "react";
import { isFilm } from "../../../scenes/scenes.ts";
import { useStore } from "../../../store/store.ts";
import { SteadyFlowView } from "./SteadyFlowView.tsx";

const BallView = lazy(() => import("./ball/BallView.tsx"));

export default function FlowView() {
  const inTime = useStore((state) => isFilm(state.settings));
  return inTime ? <BallView /> : <SteadyFlowView />;
}
