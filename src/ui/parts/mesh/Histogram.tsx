import { useMemo } from "react";
import { formatCount } from "../../../notation/numbers.ts";
import { exceeds } from "../../../solver/mesh/imported/cellShapes.ts";
import styles from "./mesh.module.css";

export interface HistogramAxis {
  bins: number;
  /** From 0 at the left end to 1 at the right. */
  placeOf(value: number): number;
  valueAt(place: number): number;
  ticks: number[];
  format(value: number): string;
}

interface HistogramProps {
  title: string;
  values: Float64Array;
  axis: HistogramAxis;
  /** Cells past it are coloured and counted. */
  bound: number;
  /** What is said of those cells. */
  verdict: string;
  tone: "accent" | "danger";
}

const percent = (share: number) => `${100 * share}%`;

/** Heights go with the square root of the count, so that a few bad cells show beside thousands. */
export function Histogram({ title, values, axis, bound, verdict, tone }: HistogramProps) {
  const bins = useMemo(() => {
    const counts = Array.from({ length: axis.bins }, () => ({ all: 0, past: 0 }));
    for (const value of values) {
      const bin =
        counts[Math.min(axis.bins - 1, Math.max(0, Math.floor(axis.placeOf(value) * axis.bins - 1e-6)))];
      bin.all++;
      if (exceeds(value, bound)) bin.past++;
    }
    return counts;
  }, [values, axis, bound]);
  const most = Math.max(...bins.map(({ all }) => all));
  const pastBound = bins.reduce((sum, { past }) => sum + past, 0);
  const edge = (bin: number) => axis.format(axis.valueAt(bin / axis.bins));
  return (
    <figure className={styles.histogram} data-tone={tone}>
      <figcaption>
        <span>{title}</span>
        <span data-any={pastBound > 0}>
          {pastBound > 0 ? formatCount(pastBound) : "none"} {verdict}
        </span>
      </figcaption>
      <div className={styles.bars} aria-hidden>
        {bins.map(({ all, past }, bin) => (
          <div key={bin} title={`${edge(bin)} to ${edge(bin + 1)}: ${formatCount(all)} of the cells`}>
            {all > 0 && (
              <div style={{ height: percent(Math.sqrt(all / most)) }}>
                <div style={{ height: percent(past / all) }} />
              </div>
            )}
          </div>
        ))}
        {axis.placeOf(bound) <= 1 && <hr style={{ left: percent(axis.placeOf(bound)) }} />}
      </div>
      <div className={styles.ticks} aria-hidden>
        {axis.ticks.map((tick) => (
          <span key={tick} style={{ left: percent(axis.placeOf(tick)) }}>
            {axis.format(tick)}
          </span>
        ))}
      </div>
    </figure>
  );
}
