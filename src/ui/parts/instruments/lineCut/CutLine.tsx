import { type KeyboardEvent, type PointerEvent, useRef } from "react";
import { between } from "../../../../fields/cellFacts.ts";
import { clipSegment } from "../../../../render/lens.ts";
import type { Point } from "../../../../solver/inputError.ts";
import { boundingBox } from "../../../../solver/mesh/mesh.ts";
import type { Segment } from "../../../../store/instrumentParams.ts";
import { setParams } from "../../../../store/store.ts";
import { ARROW_KEYS } from "../../../pane/navigator.ts";
import { usePaneView } from "../../../pane/paneView.ts";
import { FrameDrawing, Outlined, pathOf } from "../FrameDrawing.tsx";
import styles from "./lineCut.module.css";
import { type Grip, type Move, moved, pointsAlong } from "./moving.ts";
import { endsOf, profileOf } from "./profiles.ts";

const GRIPS: { grip: Grip; share: number; label: string }[] = [
  { grip: "start", share: 0, label: "Move the start of the line cut" },
  // Off the very middle, where the obstacle's handle may be.
  { grip: "middle", share: 0.25, label: "Move the line cut" },
  { grip: "end", share: 1, label: "Move the end of the line cut" },
];
/** On a surface the line is the top edge of an upright plane, where nothing hides it. */
const TOP = 1;
const KEY_PIXELS = { short: 2, long: 20 };
const BENT_PIECES = 256;

/** The plane of the cut, and the curve in which it meets the surface. */
function Section({ line }: { line: Segment }) {
  const { picture, toLevel, toScreen } = usePaneView();
  const [start, end] = endsOf(line);
  const plane = [toLevel(start, TOP), toLevel(start, 0), toLevel(end, 0), toLevel(end, TOP)];
  const profile = profileOf(picture.result, picture.field, line);
  const curve = profile.map(({ point, value }, k) => {
    if (Number.isNaN(value)) return "";
    const [x, y] = toScreen(point);
    return `${Number.isNaN(profile[k - 1]?.value ?? NaN) ? "M" : "L"}${x.toFixed(1)} ${y.toFixed(1)}`;
  });
  return (
    <>
      <path d={pathOf(plane)} className={styles.plane} />
      <Outlined path={curve.join("")} width={2.2} colour="var(--text)" />
    </>
  );
}

/** The line over one pane, with a grip at each end of the part in sight. */
export default function CutLine({ line }: { line: Segment }) {
  const { picture, frame, surface, pixel: flatPixel, toLevel, fromLevel } = usePaneView();
  const held = useRef<{ grip: Grip; line: Segment; from: Point; offset: Point }>(undefined);
  const [start, end] = endsOf(line);
  const seen = clipSegment(frame, toLevel(start, TOP), toLevel(end, TOP), 1);
  if (!seen) return null;
  const growth = surface ? picture.camera.zoom / picture.camera.orbitZoom : 1;
  const pixel: Point = [growth * flatPixel[0], growth * flatPixel[1]];
  const placeOf = (share: number) => between(start, end, seen.start + share * (seen.end - seen.start));
  const points = pointsAlong(line, seen.start, seen.end, picture.exaggerate ? BENT_PIECES : 1);
  const path = pathOf(points.map((point) => toLevel(point, TOP)));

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
        <Outlined path={path} width={surface ? 0.8 : 1.6} colour="var(--text)" />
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
