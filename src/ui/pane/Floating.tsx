import { type ReactNode, useLayoutEffect, useRef } from "react";
import { createPortal } from "react-dom";
import { clamp } from "../../render/camera.ts";
import styles from "./drawing.module.css";

const GAP = 20;
const MARGIN = 6;

/** Beside the anchor, or else under or over it, and never outside the room. */
function place(box: HTMLElement, anchor: Element, room: Element): void {
  const { left, right, top, bottom } = room.getBoundingClientRect();
  const target = anchor.getBoundingClientRect();
  const [x, y] = [target.left + target.width / 2, target.top + target.height / 2];
  const [width, height] = [box.offsetWidth, box.offsetHeight];
  const beside = [x + GAP, x - GAP - width].find((side) => side > left && side + width < right);
  const under = y + GAP + height < bottom ? y + GAP : y - GAP - height;
  box.style.left = `${clamp(beside ?? x - width / 2, left + MARGIN, right - width - MARGIN)}px`;
  box.style.top = `${clamp(beside === undefined ? under : y + GAP / 2, top + MARGIN, bottom - height - MARGIN)}px`;
}

/** Keeps its children near an element. They stand outside its pane, which would cut them off. */
export function Floating({ anchor, children }: { anchor: Element; children: ReactNode }) {
  const box = useRef<HTMLDivElement>(null);
  const room = anchor.closest("main") ?? document.body;
  useLayoutEffect(() => {
    const follow = () => box.current && place(box.current, anchor, room);
    const observer = new ResizeObserver(follow);
    if (box.current) observer.observe(box.current);
    room.addEventListener("scroll", follow, true);
    follow();
    return () => {
      observer.disconnect();
      room.removeEventListener("scroll", follow, true);
    };
  });
  return createPortal(
    <div ref={box} className={styles.floating}>
      {children}
    </div>,
    room,
  );
}
