import { Play } from "lucide-react";
import { isOwn } from "../../../scenes/own/withOwnProblem.ts";
import { setSettings, useStore } from "../../../store/store.ts";
import { Button } from "../../kit/controls/Button.tsx";

/** Takes a steady problem of one's own to Flow, where it runs in time. */
export function RunInTime() {
  const isOffered = useStore(({ settings, view }) => isOwn(settings) && settings.steady && view !== "flow");
  return (
    isOffered && (
      <Button icon={Play} title="Step it from rest, in Flow" onClick={() => setSettings({ steady: false })}>
        Run in time
      </Button>
    )
  );
}
