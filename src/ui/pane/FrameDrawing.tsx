import type { ReactNode } from "react";
import type { Sheet } from "../../render/annotations/sheet.ts";
import { type Colour, css } from "../../render/theme.ts";
import type { Point } from "../../solver/point.ts";
import { usePaneView } from "./paneView.ts";
import styles from "./drawing.module.css";

/** An SVG in a pane's screen coordinates, cut off at the frame of its picture. */
export function FrameDrawing({ children }: { children: ReactNode }) {
  const { frame } = usePaneView();
  const viewBox = `${frame.left} ${frame.top} ${frame.width} ${frame.height}`;
  return (
    <svg className={styles.drawing} style={frame} viewBox={viewBox} aria-hidden>
      {children}
    </svg>
  );
}

export const pathOf = (points: readonly Point[]): string =>
  `M${points.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`).join("L")}`;

/** `Outlined` for an exported picture. */
export function strokeOutlined({ context, theme }: Sheet, path: string, width: number, colour: Colour): void {
  const line = new Path2D(path);
  context.lineCap = context.lineJoin = "round";
  for (const [style, more] of [[css(theme.surface, 0.8), 2] as const, [css(colour), 0] as const]) {
    context.strokeStyle = style;
    context.lineWidth = width + more;
    context.stroke(line);
  }
}

/** A line with a halo, which shows on any colour. */
export function Outlined({ path, width, colour }: { path: string; width: number; colour: string }) {
  return (
    <>
      <path d={path} stroke="var(--surface)" strokeOpacity={0.8} strokeWidth={`${(width + 2) / 16}rem`} />
      <path d={path} stroke={colour} strokeWidth={`${width / 16}rem`} />
    </>
  );
}
