import { Pause, Play } from "lucide-react";
import { memo, useEffect } from "react";
import { isFilm } from "../../../scenes/scenes.ts";
import { useSolves } from "../../../store/solves.ts";
import { useStore } from "../../../store/store.ts";
import { Button } from "../../kit/controls/Button.tsx";
import { play, stopPlaying, usePlayer } from "./player.ts";
import { type SweepName, sweepValues } from "./playValues.ts";

interface PlayButtonProps {
  name: SweepName;
  symbol: string;
  /** In place of the setting's usual sweep. */
  values?(): number[];
}

/** A play is paced by live solves, so a view without them has no button. Nor has the ball, which is a film. */
export const PlayButton = memo(function PlayButton({ name, symbol, values }: PlayButtonProps) {
  const isPlaying = usePlayer(({ playing }) => playing === name);
  const isLive = useSolves((solves) => Object.keys(solves).length > 0);
  const inTime = useStore((state) => isFilm(state.settings));
  useEffect(() => () => stopPlaying(name), [name]);
  const start = () => play(name, values?.() ?? sweepValues(name, useStore.getState().settings));
  return (
    isLive &&
    !inTime && (
      <Button
        icon={isPlaying ? Pause : Play}
        variant={isPlaying ? "primary" : "quiet"}
        label={`${isPlaying ? "Pause" : "Play"} ${symbol}`}
        onClick={isPlaying ? () => stopPlaying() : start}
      />
    )
  );
});
