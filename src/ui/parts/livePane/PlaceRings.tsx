import type { Point } from "../../../solver/point.ts";
import { usePaneView } from "../../pane/paneView.ts";
import styles from "../solve/solve.module.css";

const MOST_RINGS = 100;

/** Marks the places that a refusal speaks of, at full strength over the faded picture. */
export function PlaceRings({ places }: { places: readonly Point[] }) {
  const { toScreen } = usePaneView();
  return places
    .slice(0, MOST_RINGS)
    .map(toScreen)
    .map(([left, top], i) => <span key={i} className={styles.ring} style={{ left, top }} />);
}
