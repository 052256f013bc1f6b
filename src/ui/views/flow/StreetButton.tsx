import { Play } from "lucide-react";
import { isFilm, SCENES } from "../../../scenes/scenes.ts";
import { setSettings, useStore } from "../../../store/store.ts";
import { Button } from "../../kit/controls/Button.tsx";
import { allowMotion } from "./film/playback.ts";

/** An obstacle that is small enough, in a flow that is fast enough, for its wake to shed at once. */
const STREET = { reynolds: 250, radius: 0.25 };

/** Takes a steady flow into time. Past an obstacle, that is a vortex street. */
export function StreetButton() {
  const canRun = useStore(({ settings }) => isFilm({ ...settings, steady: false }));
  const sheds = useStore(
    ({ settings }) => SCENES[settings.scene].hasViscousUnits && settings.problem !== "own",
  );
  function start() {
    const { given } = useStore.getState();
    allowMotion();
    setSettings({ steady: false, ...(sheds && { ...STREET, radius: given.radius ?? STREET.radius }) });
  }
  return (
    canRun && (
      <Button icon={Play} variant="primary" onClick={start}>
        {sheds ? "Start a vortex street" : "Run in time"}
      </Button>
    )
  );
}
