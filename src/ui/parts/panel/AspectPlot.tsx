import { useEffect, useMemo, useState } from "react";
import { pool } from "../../../worker/pool.ts";
import type { Sweep } from "../../../worker/sweepAspect.ts";
import { formatRatio } from "../../kit/format.ts";
import { firstPicture } from "../../kit/firstPicture.ts";
import styles from "./panel.module.css";

/** The plot waits for the settings to rest, and so leaves the cores to the solver in a drag. */
const REST_MS = 250;
const FEWEST_DECADES = 4;

/** The newest finished sweep, and whether it is the one asked for. */
function useSweep(sweep: Sweep | undefined) {
  const key = JSON.stringify(sweep ?? null);
  const [found, setFound] = useState<{ key: string; aspects: Float64Array }>();
  useEffect(() => {
    const input: Sweep | null = JSON.parse(key);
    if (!input) return;
    const abort = new AbortController();
    const start = () =>
      pool.run("sweepAspect", input, { lane: "sweep", signal: abort.signal }).then(
        (aspects) => setFound({ key, aspects }),
        // The plot stays marked as out of date. The solve reports whatever is wrong.
        () => {},
      );
    const timer = setTimeout(() => firstPicture.then(start), REST_MS);
    return () => {
      clearTimeout(timer);
      abort.abort();
    };
  }, [key]);
  return { aspects: found?.aspects, current: found?.key === key };
}

/** The worst aspect ratio at each step of the x₀ slider, on a logarithmic scale. */
export function AspectPlot({ sweep }: { sweep: Sweep | undefined }) {
  const { aspects, current } = useSweep(sweep);
  const { path, peak } = useMemo(() => {
    const values = Array.from(aspects ?? [], (aspect) => aspect || 1);
    const peak = Math.max(1, ...values);
    const decades = Math.max(FEWEST_DECADES, Math.log10(peak));
    const points = values.map(
      (aspect, i) =>
        `${(i / (values.length - 1)).toFixed(4)},${(1 - Math.log10(aspect) / decades).toFixed(3)}`,
    );
    return { path: `M0,1 ${points.join(" ")} 1,1`, peak };
  }, [aspects]);
  return (
    <div className={styles.aspectPlot} data-current={current}>
      <svg
        viewBox="0 0 1 1"
        preserveAspectRatio="none"
        role="img"
        aria-label="Worst aspect ratio along the slider"
      >
        <path d={path} />
      </svg>
      <span>Worst aspect ratio{current && `, up to ${formatRatio(peak)}`}</span>
    </div>
  );
}
