import { SteadyFlowView } from "./SteadyFlowView.tsx";

export default function FlowView() {
  return <SteadyFlowView />;
}
