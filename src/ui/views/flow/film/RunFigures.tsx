import { formatBytes, formatDuration, formatRatio } from "../../../kit/format.ts";
import { formatCount } from "../../../../notation/numbers.ts";
import { LATEST, MOST_FRAME_BYTES } from "../../../../worker/recording.ts";
import { Figures } from "../../../parts/solve/Readouts.tsx";
import { usePlayback } from "./playback.ts";

/** The time of a step is the mean over this many frames. */
const TIMED_FRAMES = 30;

export function RunFigures() {
  const { film, frame } = usePlayback();
  const { frames = [], steps = [] } = film?.recording ?? {};
  const timed = frames.slice(1).slice(-TIMED_FRAMES);
  const total = timed.reduce((sum, { result }) => sum + result.timings.total, 0);
  const isThinned = !film?.endless && frames.length < steps.length;
  const figures = [
    {
      key: "unknowns",
      label: "Unknowns",
      text: frame?.number ? formatCount(frame.result.solution.unknowns) : undefined,
    },
    { key: "aspect", label: "Worst aspect", text: frame && formatRatio(frame.result.worst.aspect) },
    { key: "time", label: "Per step", text: timed.length ? formatDuration(total / timed.length) : undefined },
    {
      key: "frames",
      label: "Frames kept",
      hint: film?.endless
        ? `The latest ${LATEST.frames}, or as many as fit in ${formatBytes(LATEST.bytes)}`
        : `Beyond ${formatBytes(MOST_FRAME_BYTES)}, every other frame is dropped. The plots keep all steps.`,
      text: frame && (isThinned ? `${frames.length} of ${steps.length}` : String(frames.length)),
    },
  ];
  return <Figures title="Run" figures={figures} secondary />;
}
