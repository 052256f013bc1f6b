/** Where a problem of one's own shows in the panel and in the panes. Its editors load late. */
import { PenLine } from "lucide-react";
import { Suspense } from "react";
import { isOwn } from "../../../../scenes/own/withOwnProblem.ts";
import { isFilm, needsMesh } from "../../../../scenes/scenes.ts";
import { useStore } from "../../../../store/store.ts";
import { Button } from "../../../kit/controls/Button.tsx";
import { late } from "../../../kit/late.ts";
import { enterOwnProblem } from "./ownChoice.ts";

const OwnSection = late(() => import("./OwnSection.tsx"));
const PartPicker = late(() => import("./PartPicker.tsx"));

const useIsOwn = () => useStore(({ settings }) => isOwn(settings));

export function OwnPanel() {
  const isOn = useIsOwn();
  return <Suspense>{isOn && <OwnSection />}</Suspense>;
}

export function OwnInPane({ pane }: { pane: string }) {
  const isOn = useIsOwn();
  return <Suspense>{isOn && <PartPicker pane={pane} />}</Suspense>;
}

/** For the built-in meshes. An imported one has the setting `problem` in sight. */
export function OwnButton() {
  const isOffered = useStore(({ settings }) => !isOwn(settings) && !needsMesh(settings) && !isFilm(settings));
  return (
    isOffered && (
      <Button
        icon={PenLine}
        title="Choose the conditions, the fluid and a force on this mesh"
        onClick={enterOwnProblem}
      >
        Set your own problem
      </Button>
    )
  );
}
