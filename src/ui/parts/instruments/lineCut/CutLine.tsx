import { type KeyboardEvent, type PointerEvent, useRef } from "react";
import { between } from "../../../../fields/cellFacts.ts";
import type { Point } from "../../../../solver/point.ts";
import { boundingBox } from "../../../../solver/mesh/mesh.ts";
import type { Segment } from "../../../../store/instrumentParams.ts";
import { setParams } from "../../../../store/store.ts";
import { useExportedMarks } from "../../../pane/exportedMarks.ts";
import { ARROW_KEYS } from "../../../pane/navigator.ts";
import { usePaneView } from "../../../pane/paneView.ts";
import { FrameDrawing, Outlined } from "../../../pane/FrameDrawing.tsx";
import styles from "./lineCut.module.css";
import { type Grip, type Move, moved } from "./moving.ts";
import { endsOf } from "./profiles.ts";
import { lineInSight, lineMarks, sectionOf, TOP, WIDTHS } from "./shape.ts";

const GRIPS: { grip: Grip; share: number; label: string }[] = [
  { grip: "start", share: 0, label: "Move the start of the line cut" },
  // Off the very middle, where the obstacle's handle may be.
  { grip: "middle", share: 0.25, label: "Move the line cut" },
  { grip: "end", share: 1, label: "Move the end of the line cut" },
];
const KEY_PIXELS = { short: 2, long: 20 };

function Section({ line }: { line: Segment }) {
  const { plane, curve } = sectionOf(usePaneView(), line);
  return (
    <>
      <path d={plane} className={styles.plane} />
      <Outlined path={curve} width={WIDTHS.curve} colour="var(--text)" />
    </>
  );
}

/** The line over one pane, with a grip at each end of the part in sight. */
export default function CutLine({ line }: { line: Segment }) {
  const view = usePaneView();
  const { picture, surface, pixel: flatPixel, toLevel, fromLevel } = view;
  useExportedMarks(lineMarks(line));
  const held = useRef<{ grip: Grip; line: Segment; from: Point; offset: Point }>(undefined);
  const [start, end] = endsOf(line);
  const seen = lineInSight(view, line);
  if (!seen) return null;
  const growth = surface ? picture.camera.zoom / picture.camera.orbitZoom : 1;
  const pixel: Point = [growth * flatPixel[0], growth * flatPixel[1]];
  const placeOf = (share: number) => between(start, end, seen.start + share * (seen.end - seen.start));
  const { path } = seen;

  function move(original: Segment, change: Omit<Move, "pixel">) {
    const domain = boundingBox(picture.result.solution.space.mesh.points);
    setParams({ lineCut: moved(original, { ...change, pixel }, domain) });
  }
  function take(event: PointerEvent, grip: Grip, share: number) {
    event.currentTarget.setPointerCapture(event.pointerId);
    const from = placeOf(share);
    const [left, top] = toLevel(from, TOP);
    held.current = { grip, line, from, offset: [left - event.clientX, top - event.clientY] };
  }
  function drag({ clientX, clientY }: PointerEvent) {
    if (!held.current) return;
    const { grip, line, from, offset } = held.current;
    move(line, { grip, from, to: fromLevel([clientX + offset[0], clientY + offset[1]], TOP), aligns: true });
  }
  function drop() {
    held.current = undefined;
  }
  function step(event: KeyboardEvent, grip: Grip, from: Point) {
    const arrow = ARROW_KEYS[event.key];
    if (!arrow) return;
    event.preventDefault();
    event.stopPropagation();
    const length = event.shiftKey ? KEY_PIXELS.long : KEY_PIXELS.short;
    const to: Point = [from[0] + length * pixel[0] * arrow[0], from[1] - length * pixel[1] * arrow[1]];
    move(line, { grip, from, to, aligns: false });
  }

  return (
    <div onPointerMove={drag} onLostPointerCapture={drop}>
      <FrameDrawing>
        {surface && <Section line={line} />}
        <Outlined path={path} width={surface ? WIDTHS.edge : WIDTHS.flat} colour="var(--text)" />
        <path d={path} className={styles.reach} onPointerDown={(event) => take(event, "middle", 0.5)} />
      </FrameDrawing>
      {GRIPS.map(({ grip, share, label }) => {
        const [left, top] = toLevel(placeOf(share), TOP);
        return (
          <button
            key={grip}
            type="button"
            className={styles.grip}
            data-grip={grip}
            style={{ left, top }}
            aria-label={label}
            title={label}
            onPointerDown={(event) => take(event, grip, share)}
            onKeyDown={(event) => step(event, grip, placeOf(share))}
          />
        );
      })}
    </div>
  );
}
