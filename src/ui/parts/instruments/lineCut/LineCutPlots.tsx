import { MoveHorizontal, MoveVertical, X } from "lucide-react";
import { useMemo } from "react";
import { boundingBox } from "../../../../solver/mesh/mesh.ts";
import type { Segment } from "../../../../store/instrumentParams.ts";
import { setParams, useStore } from "../../../../store/store.ts";
import { Button } from "../../../kit/controls/Button.tsx";
import { Plot } from "../../../kit/plot/Plot.tsx";
import { isMeshField } from "../../solve/useSolve.ts";
import { roundOff } from "../pixels.ts";
import { lineAcross } from "../placement.ts";
import { useSources } from "../shownPanes.ts";
import styles from "./lineCut.module.css";
import { LineFlux } from "./LineFlux.tsx";
import { type ProfilePoint, profilePlots } from "./profiles.ts";

const DIRECTIONS = [
  { direction: "vertical", icon: MoveVertical },
  { direction: "horizontal", icon: MoveHorizontal },
] as const;

export default function LineCutPlots({ line }: { line: Segment }) {
  const sources = useSources();
  const lock = useStore((state) => state.lock);
  const plots = useMemo(() => profilePlots(sources, line, lock), [sources, line, lock]);
  const probeAt = ({ point }: ProfilePoint) =>
    setParams({ probe: roundOff(point, boundingBox(sources[0].result.solution.space.mesh.points)) });
  return (
    <section className={styles.dock} aria-label="Line cut">
      <div className={styles.actions}>
        {DIRECTIONS.map(({ direction, icon }) => (
          <Button
            key={direction}
            icon={icon}
            variant="quiet"
            label={`Make a ${direction} cut`}
            onClick={() => setParams({ lineCut: lineAcross(useStore.getState(), direction) })}
          />
        ))}
        <Button
          icon={X}
          variant="quiet"
          label="Remove the line cut"
          onClick={() => setParams({ lineCut: undefined })}
        />
      </div>
      <div className={styles.plots}>
        {plots.map((plot) => (
          <div key={plot.field} className={styles.plot} data-mesh={isMeshField(plot.field)}>
            <Plot data={plot} height={150} onPick={probeAt} />
          </div>
        ))}
        {plots.length === 0 && sources.length > 0 && <p>There are no values along this line to plot.</p>}
      </div>
      <LineFlux line={line} />
    </section>
  );
}
