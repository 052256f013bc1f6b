import { X } from "lucide-react";
import { useEffect } from "react";
import type { SideFacts } from "../../../../fields/cellFacts.ts";
import { formatNumber, formatTyped } from "../../../../notation/numbers.ts";
import type { Point } from "../../../../solver/point.ts";
import { CUT_TYPES } from "../../../../solver/mesh/mesh.ts";
import { aspectRatio } from "../../../../solver/mesh/quality.ts";
import { Button } from "../../../kit/controls/Button.tsx";
import { Subscripts } from "../../../kit/controls/Subscripts.tsx";
import { formatRatio } from "../../../kit/format.ts";
import { formatAngle } from "../../../kit/formatAngle.ts";
import { removeProbe } from "../pointing.ts";
import { useShownPanes, useSources } from "../shownPanes.ts";
import type { Source } from "../source.ts";
import styles from "./probe.module.css";
import { type Spot, termsInCell, termsOn, valueTable } from "./reading.ts";

function Values({ sources, point }: { sources: Source[]; point: Point }) {
  const shown = Object.values(useShownPanes()).map(({ field }) => field);
  const { columns, rows } = valueTable(sources, shown, point);
  return (
    rows.length > 0 && (
      <table className={styles.values}>
        <thead>
          <tr>
            <td />
            {columns.map((column) => (
              <th key={column} scope="col">
                <Subscripts>{column}</Subscripts>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ label, values }) => (
            <tr key={label}>
              <th scope="row">
                <Subscripts>{label}</Subscripts>
              </th>
              {columns.map((column, k) => (
                <td key={column}>{values[k] === undefined ? "" : formatNumber(values[k], 4)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    )
  );
}

function Facts({ title, facts }: { title: string; facts: string[][] }) {
  return (
    <div className={styles.facts}>
      <b>{title}</b>
      <dl>
        {facts.map(([name, ...values]) => (
          <div key={name}>
            <dt>
              <Subscripts>{name}</Subscripts>
            </dt>
            <dd>
              {values.map((value, k) => (
                <span key={k}>{value} </span>
              ))}
            </dd>
          </div>
        ))}
      </dl>
    </div>
  );
}

function CellFacts({ spot: { mesh, cell, sides }, terms }: { spot: Spot; terms: string[][] }) {
  const shape = sides.length === 3 ? "triangle" : "quadrilateral";
  const title = mesh.fluid[cell]
    ? `${mesh.anisotropic[cell] ? "Anisotropic" : "Regular"} ${shape}`
    : `A ${shape} in the hole`;
  const facts = [
    ...(mesh.cutType[cell] ? [["Cut", CUT_TYPES[mesh.cutType[cell]]]] : []),
    ["Edges", ...sides.map(({ ht }) => formatNumber(ht))],
    ["Angles", ...sides.map(({ angle }) => formatAngle(angle))],
    ["Aspect", formatRatio(aspectRatio(mesh, cell))],
    ...terms,
  ];
  return <Facts {...{ title, facts }} />;
}

function EdgeFacts({ side, sources, point }: { side: SideFacts; sources: Source[]; point: Point }) {
  const { hn, beyond } = side;
  const across = beyond
    ? `${formatNumber(beyond.hn)} ${beyond.fluid ? "across" : "in the hole"}`
    : "none across";
  const facts = [
    ["h_τ", formatNumber(side.ht)],
    ["h_n", `${formatNumber(hn)} here,`, across],
    ...termsOn(sources, point, side).map(({ label, term }) => [label, term]),
  ];
  return <Facts title="On an edge" facts={facts} />;
}

/** The probe's button takes over the focus, which would otherwise be lost with the probe. */
function dismiss(hadFocus: boolean): void {
  if (hadFocus) document.querySelector<HTMLElement>("button[aria-label=Probe]")?.focus();
  removeProbe();
}

interface ProbeCardProps {
  id: string;
  point: Point;
  spot: Spot | undefined;
  isPlaced: boolean;
  /** Screen readers hear each new reading while the keys move the probe. */
  announces: boolean;
}

export function ProbeCard({ id, point, spot, isPlaced, announces }: ProbeCardProps) {
  const sources = useSources("pressure");
  useEffect(() => {
    function onKeyDown({ key, target }: KeyboardEvent) {
      const isTaken = target instanceof Element && target.closest("input[type=text], dialog, [role=menu]");
      if (key === "Escape" && !isTaken) dismiss(announces);
    }
    addEventListener("keydown", onKeyDown, true);
    return () => removeEventListener("keydown", onKeyDown, true);
  }, [announces]);
  return (
    <section className={styles.card} aria-label="Probe reading" data-placed={isPlaced}>
      <div id={id} aria-live={announces ? "polite" : "off"} aria-atomic>
        <p>
          x = {formatTyped(point[0])}, y = {formatTyped(point[1])}
        </p>
        <Values {...{ sources, point }} />
        {spot ? (
          <CellFacts spot={spot} terms={termsInCell(sources, point)} />
        ) : (
          <p>This point lies outside the mesh.</p>
        )}
        {spot?.side && <EdgeFacts side={spot.side} {...{ sources, point }} />}
      </div>
      {isPlaced && <Button icon={X} variant="quiet" label="Remove the probe" onClick={() => dismiss(true)} />}
    </section>
  );
}
