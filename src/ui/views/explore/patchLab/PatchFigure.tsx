import { type PointerEvent, useRef } from "react";
import { between, distance, type SideFacts } from "../../../../fields/cellFacts.ts";
import type { Point } from "../../../../solver/point.ts";
import { CUT_TYPES } from "../../../../solver/mesh/mesh.ts";
import type { CutPoints } from "../../../../store/instrumentParams.ts";
import { formatAngle } from "../../../kit/formatAngle.ts";
import { type LabCell, type LabPatch, mostOf, placeNear, pointOnBorder } from "./labPatch.ts";
import styles from "./PatchFigure.module.css";

/** How much of the neighbours is shown, in patch sides. */
const MARGIN = 0.3;
const SPAN = 1 + 2 * MARGIN;
const ARC = 0.06;
const NAME_OFFSET = 0.035;
/** A cell whose least h_n is smaller has no room for a label. */
const ROOM = 0.04;

export const POINT_NAMES = ["A", "B"];
export const SIDE_NAMES = ["a", "b", "c", "d"];

const pathOf = (points: Point[]) => `M${points.join(" ")}`;
const outlineOf = ({ sides }: LabCell) => `${pathOf(sides.map(({ from }) => from))}z`;
const styleAt = ([x, y]: Point) => ({
  left: `${(100 * (x + MARGIN)) / SPAN}%`,
  top: `${(100 * (1 + MARGIN - y)) / SPAN}%`,
});

/** The point so far from the middle of a side: into its cell, and along the side. */
function offMiddle({ from, to, ht }: SideFacts, depth: number, along = 0): Point {
  const [x, y] = between(from, to, 0.5 + along / ht);
  return [x - (depth * (to[1] - from[1])) / ht, y + (depth * (to[0] - from[0])) / ht];
}

/** The wedge of a cell's largest angle, and a place for its label on the line that halves it. */
function widestAngleOf({ sides, widest }: LabCell) {
  const before = sides[(sides.indexOf(widest) + sides.length - 1) % sides.length];
  const radius = Math.min(ARC, 0.6 * widest.ht, 0.6 * before.ht);
  const start = between(widest.from, widest.to, radius / widest.ht);
  const end = between(widest.from, before.from, radius / before.ht);
  const middle = between(start, end, 0.5);
  const depth = Math.min(2 * ARC, 1.1 * Math.min(...sides.map(({ hn }) => hn)) + 0.02);
  return {
    wedge: `${pathOf([widest.from, start])}A${radius} ${radius} 0 0 1 ${end}z`,
    label: between(widest.from, middle, depth / distance(widest.from, middle)),
  };
}

interface PatchFigureProps {
  points: CutPoints;
  patch: LabPatch;
  chosen: LabCell;
  onChoose(cell: number): void;
  onMove(point: number, place: number): void;
}

export function PatchFigure({ points, patch, chosen, onChoose, onMove }: PatchFigureProps) {
  const square = useRef<HTMLDivElement>(null);
  const { cells, neighbours, cutType } = patch;
  const ends = points.map(pointOnBorder);
  const reach = 3 / (distance(ends[0], ends[1]) || Infinity);
  const widest = mostOf(cells, (cell) => cell.widest.angle);
  const labelled = cells.filter((cell) => cell === widest || cell.sides.every(({ hn }) => hn > ROOM));
  const bars = (depthOf: (side: SideFacts) => number) =>
    chosen.sides.map((side) => pathOf([offMiddle(side, 0), offMiddle(side, depthOf(side))])).join("");

  function drag({ currentTarget, pointerId, clientX, clientY }: PointerEvent, point: number) {
    if (!square.current || !currentTarget.hasPointerCapture(pointerId)) return;
    const { left, bottom, width } = square.current.getBoundingClientRect();
    const [x, y] = [clientX - left, bottom - clientY].map((pixels) => (SPAN * pixels) / width - MARGIN);
    const place = placeNear([x, y]);
    if (place !== points[1 - point] % 4) onMove(point, place);
  }

  return (
    <div className={styles.room}>
      <div
        ref={square}
        className={styles.square}
        role="img"
        aria-label={`The patch among its neighbours: ${CUT_TYPES[cutType]}, with ${cells.length} cells.`}
      >
        <svg viewBox={`${-MARGIN} ${-MARGIN} ${SPAN} ${SPAN}`}>
          <g transform="matrix(1 0 0 -1 0 1)">
            {neighbours.map((cell, k) => (
              <path key={k} d={outlineOf(cell)} className={styles.neighbour} data-fluid={cell.fluid} />
            ))}
            {cells.map((cell, k) => (
              <path
                key={k}
                d={outlineOf(cell)}
                className={styles.cell}
                data-fluid={cell.fluid}
                onClick={() => onChoose(k)}
              />
            ))}
            <path d={outlineOf(chosen)} className={styles.chosen} />
            {cells.map((cell, k) => (
              <path
                key={k}
                d={widestAngleOf(cell).wedge}
                className={styles.wedge}
                data-widest={cell === widest}
              />
            ))}
            <path d="M0 0H1V1H0z" className={styles.border} />
            <path
              d={pathOf([-reach, reach].map((share) => between(ends[0], ends[1], share)))}
              className={styles.cut}
            />
            <path d={bars(({ hn }) => hn)} className={styles.here} />
            <path d={bars(({ beyond }) => -(beyond?.hn ?? 0))} className={styles.across} />
          </g>
        </svg>
        {labelled.map((cell, k) => (
          <span
            key={k}
            className={styles.angle}
            data-widest={cell === widest}
            style={styleAt(widestAngleOf(cell).label)}
          >
            {formatAngle(cell.widest.angle)}
          </span>
        ))}
        {chosen.sides.map((side, k) => (
          <i key={k} className={styles.sideName} style={styleAt(offMiddle(side, -NAME_OFFSET, NAME_OFFSET))}>
            {SIDE_NAMES[k]}
          </i>
        ))}
        {ends.map((end, k) => (
          <span
            key={k}
            className={styles.handle}
            style={styleAt(end)}
            onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
            onPointerMove={(event) => drag(event, k)}
          >
            {POINT_NAMES[k]}
          </span>
        ))}
      </div>
    </div>
  );
}
