import { Suspense } from "react";
import { late } from "../../kit/late.ts";

const WeightsEditor = late(() => import("./WeightsEditor.tsx"));

export function LateWeightsEditor() {
  return (
    <Suspense fallback={<div aria-busy hidden />}>
      <WeightsEditor />
    </Suspense>
  );
}
