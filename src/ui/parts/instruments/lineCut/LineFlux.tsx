import { useMemo } from "react";
import { fluxThrough } from "../../../../fields/lineFlux.ts";
import { formatNumber } from "../../../../notation/numbers.ts";
import type { Result } from "../../../../run/result.ts";
import { COMPONENTS, PRESSURE } from "../../../../solver/solution.ts";
import type { Segment } from "../../../../store/instrumentParams.ts";
import { Subscripts } from "../../../kit/controls/Subscripts.tsx";
import { mainInflow } from "../../solve/mainPart.ts";
import { useSolve } from "../../solve/useSolve.ts";
import { useSources } from "../shownPanes.ts";
import { distinct } from "../source.ts";
import styles from "./lineCut.module.css";
import { endsOf } from "./profiles.ts";

/** Below this share of the largest speed times the line's length, a flux is rounding noise. */
const NOISE = 1e-11;

/** The sign that makes a flux count to the right or upwards, whichever is more across the line. */
function orientationOf([x1, y1, x2, y2]: Segment) {
  return Math.abs(y2 - y1) >= Math.abs(x2 - x1)
    ? { direction: "to the right", sign: Math.sign(y2 - y1) }
    : { direction: "upwards", sign: Math.sign(x1 - x2) };
}

function fluxOf(result: Result, line: Segment): number {
  const flux = orientationOf(line).sign * fluxThrough(result, ...endsOf(line));
  const speed = result.solution.values.reduce(
    (most, value, at) => (at % COMPONENTS !== PRESSURE ? Math.max(most, Math.abs(value)) : most),
    0,
  );
  return Math.abs(flux) > NOISE * speed * Math.hypot(line[2] - line[0], line[3] - line[1]) ? flux : 0;
}

/** A line across the whole passage should carry as much. */
function inflowOf(result: Result | undefined): string | undefined {
  const inlet = result && mainInflow(result);
  return inlet && inlet.flux < -NOISE ? `${formatNumber(-inlet.flux, 4)} enters at ${inlet.name}` : undefined;
}

/** How much fluid passes the line in each solve, so that a leak can be seen. */
export function LineFlux({ line }: { line: Segment }) {
  const sources = useSources("velocity");
  const fluxes = useMemo(
    () =>
      distinct(sources, ({ solve }) => solve).flatMap(({ solve, label, result }) =>
        result.difference ? [] : { solve, label, flux: fluxOf(result, line) },
      ),
    [sources, line],
  );
  const inflow = useSolve(fluxes.at(0)?.solve ?? "", ({ complete }) => inflowOf(complete));
  return (
    <p className={styles.flux}>
      <span>Flux {orientationOf(line).direction}</span>
      {fluxes.map(({ solve, label, flux }) => (
        <span key={solve}>
          {fluxes.length > 1 && <Subscripts>{`${label} `}</Subscripts>}
          <b data-flux>{formatNumber(flux, 4)}</b>
        </span>
      ))}
      {inflow && <span>({inflow})</span>}
    </p>
  );
}
