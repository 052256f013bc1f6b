/** The wipe shows two flat panes as one picture: the first to the left of a divider, the second to its right. */
import { ChevronsLeftRight, SquareSplitHorizontal } from "lucide-react";
import type { KeyboardEvent, PointerEvent } from "react";
import { clamp } from "../../../render/camera.ts";
import { setParams, useStore } from "../../../store/store.ts";
import { Button } from "../../kit/controls/Button.tsx";
import { ARROW_KEYS } from "../../pane/navigator.ts";
import { usePaneView } from "../../pane/paneView.ts";
import { canWipe, wipeOf } from "./cases.ts";
import styles from "./wipe.module.css";

const KEY_STEP = 0.02;

const moveTo = (share: number) => setParams({ wipe: Number(clamp(share, 0, 1).toFixed(3)) });

export function WipeButton() {
  const isOn = useStore((state) => wipeOf(state) !== undefined);
  return (
    <Button
      icon={SquareSplitHorizontal}
      aria-label="Wipe"
      title="Show two panes as one flat picture, with a divider to drag"
      aria-pressed={isOn}
      disabled={!useStore(canWipe)}
      onClick={() => setParams(isOn ? { wipe: undefined } : { wipe: 0.5, surface: false })}
    >
      <span>Wipe</span>
    </Button>
  );
}

/** A child of the second pane. */
export function WipeDivider({ share }: { share: number }) {
  const { frame } = usePaneView();
  function onPointerMove({ currentTarget, pointerId, clientX }: PointerEvent<HTMLElement>) {
    const pane = currentTarget.offsetParent?.getBoundingClientRect();
    if (pane && currentTarget.hasPointerCapture(pointerId))
      moveTo((clientX - pane.left - frame.left) / frame.width);
  }
  function onKeyDown(event: KeyboardEvent) {
    const arrow = ARROW_KEYS[event.key];
    if (!arrow) return;
    event.preventDefault();
    event.stopPropagation();
    moveTo(share + KEY_STEP * (arrow[0] || -arrow[1]));
  }
  return (
    <div
      className={styles.divider}
      style={{ left: frame.left + share * frame.width, top: frame.top, height: frame.height }}
      role="slider"
      tabIndex={0}
      aria-label="Divider between the two panes"
      aria-valuenow={Math.round(100 * share)}
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      {...{ onPointerMove, onKeyDown }}
    >
      <ChevronsLeftRight aria-hidden />
    </div>
  );
}
