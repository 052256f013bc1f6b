import { CircleStop, Pause, Play, RotateCw, StepBack, StepForward } from "lucide-react";
import type { CSSProperties, KeyboardEvent } from "react";
import { cancelSolves } from "../../../../store/solves.ts";
import { indexAt } from "../../../../worker/recording.ts";
import { useStore } from "../../../../store/store.ts";
import { Button } from "../../../kit/controls/Button.tsx";
import { formatTyped } from "../../../../notation/numbers.ts";
import styles from "./film.module.css";
import { pauseAt, play, startAgain, usePlayback } from "./playback.ts";

const ARROWS: Record<string, number> = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 };

function RunButton() {
  const status = usePlayback(({ film }) => film?.status);
  const endless = usePlayback(({ film }) => film?.endless);
  if (endless || status === "interrupted")
    return <Button icon={RotateCw} label={endless ? "Start again" : "Compute again"} onClick={startAgain} />;
  return (
    <Button
      icon={CircleStop}
      className={styles.stop}
      label="Stop computing"
      disabled={status !== "running"}
      onClick={cancelSolves}
    />
  );
}

/** Play, pause, step and scrub. The track fills as frames are computed. */
export function Transport() {
  const { film, frame: shown, playing } = usePlayback();
  const frames = film?.recording.frames ?? [];
  const frame = frames.length > 0 ? shown : undefined;
  const settings = useStore((state) => state.settings);
  const t = frame?.step.t ?? 0;
  const index = indexAt(frames, t);
  const computed = frames.at(-1)?.step.t ?? 0;
  // The track of a run without an end holds the frames that are kept.
  const [start, end] = film?.endless ? [frames.at(0)?.step.t ?? 0, computed] : [0, settings.end];
  const shareOf = (time: number) => (end > start ? Math.min(1, (time - start) / (end - start)) : 0);
  const isAtHead =
    film?.endless && film.status === "running" && index >= frames.length - 1 - (playing ? 3 : 0);

  function stepBy(way: number) {
    // Quick presses count from where the last one led, which may not be drawn yet.
    const from = indexAt(frames, useStore.getState().time ?? t);
    const next = frames[Math.max(0, Math.min(frames.length - 1, from + way))].step.t;
    // Past its newest frame, a run without an end takes one more step.
    pauseAt(
      isAtHead && from + way >= frames.length ? Number((computed + settings.dt).toPrecision(12)) : next,
    );
  }
  function onKeyDown(event: KeyboardEvent) {
    if (!(event.key in ARROWS)) return;
    event.preventDefault();
    stepBy(ARROWS[event.key]);
  }
  function scrubTo(time: number) {
    const distances = frames.map(({ step }) => Math.abs(step.t - time));
    pauseAt(frames[distances.indexOf(Math.min(...distances))].step.t);
  }

  const position = isAtHead && playing ? end : t;
  const shares = { "--at": shareOf(position), "--computed": shareOf(computed) } as CSSProperties;
  return (
    <div className={styles.transport} role="group" aria-label="Playback">
      <Button
        icon={playing ? Pause : Play}
        variant="primary"
        label={playing ? "Pause" : "Play"}
        disabled={!frame}
        onClick={playing ? () => pauseAt(t) : play}
      />
      <Button
        icon={StepBack}
        label="Previous frame"
        disabled={!frame || index === 0}
        onClick={() => stepBy(-1)}
      />
      <Button
        icon={StepForward}
        label="Next frame"
        disabled={!frame || (index === frames.length - 1 && !isAtHead)}
        onClick={() => stepBy(1)}
      />
      <input
        type="range"
        aria-label="Time"
        aria-valuetext={`t = ${t}`}
        style={shares}
        min={start}
        max={end}
        step="any"
        value={position}
        disabled={!frame}
        onChange={({ target }) => scrubTo(target.valueAsNumber)}
        onKeyDown={onKeyDown}
      />
      <span className={styles.clock}>
        t = <b data-readout="t">{formatTyped(t)}</b>
      </span>
      <RunButton />
    </div>
  );
}
