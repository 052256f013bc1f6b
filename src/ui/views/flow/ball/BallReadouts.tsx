import type { BallStep } from "../../../../run/result.ts";
import { formatNumber } from "../../../../notation/numbers.ts";
import styles from "../../../parts/solve/Readouts.module.css";
import { Figures } from "../../../parts/solve/Readouts.tsx";
import { usePlayback } from "../film/playback.ts";
import { RunFigures } from "../film/RunFigures.tsx";

const MEASURES: [keyof BallStep, string, string][] = [
  ["velocityGradientNorm", "‖∇v‖", "L² norm over the fluid"],
  ["velocityNorm", "‖v‖", "L² norm over the fluid"],
  ["pressureNorm", "‖p‖", "L² norm over the fluid"],
  ["centreX", "Centre x", "Of the ball's centroid"],
  ["area", "Area", "Of the ball as the mesh has it"],
];

export function BallReadouts() {
  const frame = usePlayback((state) => state.frame);
  const measures = MEASURES.map(([key, label, hint]) => ({
    ...{ key, label, hint },
    text: frame && formatNumber(Number(frame.step[key]?.toFixed(9)), 4),
  }));
  return (
    <section className={styles.readouts} aria-label="Readouts">
      <Figures title="Frame" figures={measures} />
      <RunFigures />
    </section>
  );
}
