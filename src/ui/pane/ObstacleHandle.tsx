import { Move } from "lucide-react";
import { type KeyboardEvent, type PointerEvent, useRef, useSyncExternalStore } from "react";
import { contains } from "../../render/lens.ts";
import type { Point } from "../../solver/point.ts";
import { ARROW_KEYS } from "./navigator.ts";
import styles from "./Pane.module.css";
import type { Obstacle } from "./paneProps.ts";
import { usePaneView } from "./paneView.ts";

const ICON = <Move aria-hidden />;

export function ObstacleHandle({ centre, subscribe, label, tag, onDrag }: Obstacle) {
  const { surface, frame, toScreen, toWorld } = usePaneView();
  /** From the pointer to the centre, and the last centre sent. */
  const grip = useRef<{ offset: Point; last?: Point }>(undefined);
  const x = useSyncExternalStore(subscribe, () => centre()[0]);
  const y = useSyncExternalStore(subscribe, () => centre()[1]);
  const [left, top] = toScreen([x, y]);
  if (surface) return null;

  function start(event: PointerEvent) {
    event.currentTarget.setPointerCapture(event.pointerId);
    grip.current = { offset: [left - event.clientX, top - event.clientY] };
  }
  function move({ clientX, clientY }: PointerEvent) {
    if (!grip.current) return;
    const [dx, dy] = grip.current.offset;
    const to: Point = [clientX + dx, clientY + dy];
    if (!contains(frame, to)) return;
    grip.current.last = toWorld(to);
    onDrag(grip.current.last, false);
  }
  function end() {
    if (grip.current?.last) onDrag(grip.current.last, true);
    grip.current = undefined;
  }
  function step(event: KeyboardEvent) {
    const arrow = ARROW_KEYS[event.key];
    if (!arrow) return;
    event.preventDefault();
    event.stopPropagation();
    const pixels = event.shiftKey ? 10 : 1;
    onDrag(toWorld([left + pixels * arrow[0], top + pixels * arrow[1]]), true);
  }

  return (
    <button
      type="button"
      className={styles.handle}
      style={{ transform: `translate(${left}px, ${top}px)` }}
      data-small={Math.min(frame.width, frame.height) < 240}
      hidden={!contains(frame, [left, top], 1)}
      aria-label={label}
      title={label}
      onPointerDown={start}
      onPointerMove={move}
      onLostPointerCapture={end}
      onKeyDown={step}
    >
      {ICON}
      {tag && <small>{tag}</small>}
    </button>
  );
}
