import { CircleStop, Pause, Play, RotateCw, StepBack, StepForward } from "lucide-react";
import type { CSSProperties, KeyboardEvent } from "react";
import { useStore } from "../../../../store/store.ts";
import { Button } from "../../../kit/controls/Button.tsx";
import { formatTyped } from "../../../kit/format.ts";
import styles from "./ball.module.css";
import { interruptRun, isRunning, startRun, useBallRun } from "./ballRun.ts";
import { pauseAt, play, usePlayback } from "./playback.ts";
import { indexAt } from "./recording.ts";

const ARROWS: Record<string, number> = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 };

function RunButton() {
  const running = useBallRun(isRunning);
  const interrupted = useBallRun(({ status }) => status === "interrupted");
  if (interrupted) return <Button icon={RotateCw} label="Compute again" onClick={() => void startRun()} />;
  return (
    <Button
      icon={CircleStop}
      className={styles.stop}
      label="Stop computing"
      disabled={!running}
      onClick={() => interruptRun()}
    />
  );
}

/** Play, pause, step and scrub. The track fills as frames are computed. */
export function Transport() {
  const { frame, playing } = usePlayback();
  const frames = useBallRun(({ recording }) => recording.frames);
  const end = useStore(({ settings }) => settings.end);
  const t = frame?.step.t ?? 0;
  const index = indexAt(frames, t);
  const computed = frame ? (frames.at(-1)?.step.t ?? 0) : 0;

  function stepBy(way: number) {
    // Quick presses count from where the last one led, which may not be drawn yet.
    const from = indexAt(frames, useStore.getState().time ?? t);
    pauseAt(frames[Math.max(0, Math.min(frames.length - 1, from + way))].step.t);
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

  const shares = { "--at": Math.min(1, t / end), "--computed": Math.min(1, computed / end) } as CSSProperties;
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
        disabled={!frame || index === frames.length - 1}
        onClick={() => stepBy(1)}
      />
      <input
        type="range"
        aria-label="Time"
        aria-valuetext={`t = ${t}`}
        style={shares}
        min={0}
        max={end}
        step="any"
        value={t}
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
