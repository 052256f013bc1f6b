import type { BallStep } from "../../../../run/result.ts";
import { formatBytes, formatCount, formatDuration, formatNumber, formatRatio } from "../../../kit/format.ts";
import styles from "../../../parts/solve/Readouts.module.css";
import { Figures } from "../../../parts/solve/Readouts.tsx";
import { useBallRun } from "./ballRun.ts";
import { usePlayback } from "./playback.ts";
import { MOST_FRAME_BYTES } from "./recording.ts";

const MEASURES: [keyof BallStep, string, string][] = [
  ["velocityGradientNorm", "‖∇v‖", "L² norm over the fluid"],
  ["velocityNorm", "‖v‖", "L² norm over the fluid"],
  ["pressureNorm", "‖p‖", "L² norm over the fluid"],
  ["centreX", "Centre x", "Of the ball's centroid"],
  ["area", "Area", "Of the ball as the mesh has it"],
];

export function BallReadouts() {
  const frame = usePlayback((state) => state.frame);
  const { frames, steps } = useBallRun((run) => run.recording);
  const newest = frame && frames.at(-1);
  const measures = MEASURES.map(([key, label, hint]) => ({
    ...{ key, label, hint },
    text: frame && formatNumber(Number(frame.step[key].toFixed(9)), 4),
  }));
  const run = [
    {
      key: "unknowns",
      label: "Unknowns",
      text: frame?.number ? formatCount(frame.result.solution.unknowns) : undefined,
    },
    { key: "aspect", label: "Worst aspect", text: frame && formatRatio(frame.result.worst.aspect) },
    {
      key: "time",
      label: "Per step",
      text: newest?.number ? formatDuration(newest.result.timings.total / newest.number) : undefined,
    },
    {
      key: "frames",
      label: "Frames kept",
      hint: `Beyond ${formatBytes(MOST_FRAME_BYTES)}, every other frame is dropped. The plots keep all steps.`,
      text:
        frame &&
        (frames.length < steps.length ? `${frames.length} of ${steps.length}` : String(frames.length)),
    },
  ];
  return (
    <section className={styles.readouts} aria-label="Readouts">
      <Figures title="Frame" figures={measures} />
      <Figures title="Run" figures={run} secondary />
    </section>
  );
}
