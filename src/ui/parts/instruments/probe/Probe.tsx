import { type KeyboardEvent, use, useEffect, useId, useState } from "react";
import { createPortal } from "react-dom";
import { contains } from "../../../../render/lens.ts";
import type { Point } from "../../../../solver/point.ts";
import { setParams } from "../../../../store/store.ts";
import { HasTurn } from "../../../kit/workbench/PaneGrid.tsx";
import { CardSlot } from "../../../kit/workbench/Workbench.tsx";
import { useExportedMarks } from "../../../pane/exportedMarks.ts";
import { ARROW_KEYS } from "../../../pane/navigator.ts";
import { usePaneView } from "../../../pane/paneView.ts";
import { FrameDrawing, Outlined } from "../../../pane/FrameDrawing.tsx";
import { usePointing } from "../pointing.ts";
import { useShownPanes } from "../shownPanes.ts";
import { Floating } from "../../../pane/Floating.tsx";
import styles from "./probe.module.css";
import { ProbeCard } from "./ProbeCard.tsx";
import { type Spot, spotAt } from "./reading.ts";
import { probeMarks, sidePaths, valueText, WIDTHS } from "./shape.ts";
import { stepFrom } from "./stepping.ts";

const LONG_STEP = 8;

function CellOutline({ spot }: { spot: Spot }) {
  const { sides, side } = spot;
  const paths = sidePaths(usePaneView(), spot);
  return (
    <FrameDrawing>
      <Outlined path={paths.join("")} width={WIDTHS.cell} colour="var(--text)" />
      {side && <Outlined path={paths[sides.indexOf(side)]} width={WIDTHS.side} colour="var(--accent)" />}
    </FrameDrawing>
  );
}

function ValueTag({ point, at: [left, top] }: { point: Point; at: Point }) {
  const value = valueText(usePaneView().picture, point);
  return (
    value !== undefined && (
      <span className={styles.tag} style={{ left, top }} aria-hidden>
        {value}
      </span>
    )
  );
}

/** The probe in one pane. The pane that was pointed at last has the card, and the others show their value. */
export default function Probe({ pane, point, isPlaced }: { pane: string; point: Point; isPlaced: boolean }) {
  const { picture, frame, toScreen } = usePaneView();
  const pointed = usePointing((state) => state.pane);
  const hasTurn = use(HasTurn);
  const isPointedAt = useShownPanes(
    (panes) => pane === (pointed && pointed in panes ? pointed : Object.keys(panes)[0]),
  );
  const [marker, setMarker] = useState<HTMLElement | null>(null);
  const [isFocused, setFocused] = useState(false);
  const slot = use(CardSlot);
  const cardId = useId();
  useExportedMarks(isPlaced ? probeMarks(point) : undefined, true);
  const spot = spotAt(picture.result, point, toScreen);
  const at = toScreen(point);
  const inSight = contains(frame, at, 1);

  useEffect(() => {
    if (!marker || !isPlaced || !usePointing.getState().wantsFocus) return;
    usePointing.setState({ wantsFocus: false });
    marker.focus();
  }, [marker, isPlaced]);

  function step(event: KeyboardEvent) {
    const arrow = ARROW_KEYS[event.key];
    if (!arrow) return;
    event.preventDefault();
    event.stopPropagation();
    const { mesh } = picture.result.solution.space;
    setParams({ probe: stepFrom(mesh, point, [arrow[0], -arrow[1]], event.shiftKey ? LONG_STEP : 1) });
  }

  if (!spot && !isPlaced) return null;
  if (!(hasTurn ?? isPointedAt))
    return (
      <>
        {spot && <CellOutline spot={spot} />}
        {inSight && <span className={styles.marker} style={{ left: at[0], top: at[1] }} />}
        {inSight && <ValueTag {...{ point, at }} />}
      </>
    );
  const card = <ProbeCard id={cardId} announces={isFocused} {...{ point, spot, isPlaced }} />;
  // Out of sight, the marker waits at the frame, so that it keeps the focus and its card.
  const left = Math.min(frame.left + frame.width, Math.max(frame.left, at[0]));
  const top = Math.min(frame.top + frame.height, Math.max(frame.top, at[1]));
  return (
    <>
      {spot && <CellOutline spot={spot} />}
      <span
        ref={setMarker}
        className={styles.marker}
        style={{ left, top }}
        data-away={!inSight}
        {...(isPlaced && {
          role: "application",
          tabIndex: 0,
          "aria-label": "Probe. Arrow keys move it to the next edge or cell, Escape removes it.",
          "aria-describedby": cardId,
        })}
        onKeyDown={step}
        onFocus={() => setFocused(true)}
        onBlur={() => setFocused(false)}
      />
      {isPlaced && slot
        ? createPortal(<div className={styles.docked}>{card}</div>, slot)
        : marker && <Floating anchor={marker}>{card}</Floating>}
    </>
  );
}
