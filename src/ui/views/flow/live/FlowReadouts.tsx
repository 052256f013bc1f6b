import { formatNumber } from "../../../../notation/numbers.ts";
import styles from "../../../parts/solve/Readouts.module.css";
import { Accuracy, Figures } from "../../../parts/solve/Readouts.tsx";
import { FILM } from "../film/filmCases.ts";
import { usePlayback } from "../film/playback.ts";
import { RunFigures } from "../film/RunFigures.tsx";
import { sheddingAt } from "./shedding.ts";

function Wake() {
  const forces = usePlayback(({ frame }) => frame?.step.forces);
  const strouhal = usePlayback((playback) => sheddingAt(playback)?.strouhal);
  const figures = [
    { key: "drag", label: "Drag", text: forces && formatNumber(forces.drag, 4) },
    { key: "lift", label: "Lift", text: forces && formatNumber(forces.lift, 3) },
    {
      key: "strouhal",
      label: "Strouhal number",
      short: "Strouhal",
      hint: "Frequency × diameter ÷ mean inflow, once the lift has swung regularly for two periods",
      text: strouhal === undefined ? undefined : formatNumber(strouhal, 3),
    },
  ];
  return <Figures title="Results" figures={figures} />;
}

export function FlowReadouts() {
  const hasWake = usePlayback(({ frame }) => frame?.result.passingTime !== undefined);
  return (
    <section className={styles.readouts} aria-label="Readouts">
      {hasWake ? <Wake /> : <Accuracy solve={FILM} />}
      <RunFigures />
    </section>
  );
}
