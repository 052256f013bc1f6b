import type { Pen } from "../../fields/overlays/overlay.ts";
import { clipSegment, type Rect } from "../lens.ts";
import type { View } from "../view.ts";
import { type Triangles, VERTEX } from "./buffers.ts";

type Projected = readonly number[];

/** Lifts lines towards the eye, so that the surface that they lie on does not hide them. */
const DEPTH_BIAS = 0.012;
const ARROW_HEAD = 5;
/** A dot is this much wider than a line, in pixels. */
const DOT = 2;
const RECTANGLE = [0, 1, 2, 1, 3, 2];

/**
 * Writes one rectangle per segment, in pixels, after cutting it to `rect` in float64. A segment with a `share`
 * takes that colour of the scale. `swell` widens it.
 */
export function segmentWriter(target: Triangles, rect: Rect, width: number) {
  return (from: Projected, to: Projected, share = -1, swell = 0): void => {
    const pad = (width + swell) / 2 + 2;
    const part = clipSegment(rect, from, to, pad);
    if (!part) return;
    const dx = to[0] - from[0];
    const dy = to[1] - from[1];
    const whole = Math.sqrt(dx * dx + dy * dy);
    const cos = whole ? dx / whole : 1;
    const sin = whole ? dy / whole : 0;
    const length = whole * (part.end - part.start);
    target.reserve(4, 6);
    const { vertices, indices } = target;
    for (const corner of RECTANGLE) indices[target.indexCount++] = target.vertexCount + corner;
    for (let corner = 0; corner < 4; corner++) {
      const t = corner & 1 ? part.end : part.start;
      const along = corner & 1 ? pad : -pad;
      const across = corner & 2 ? pad : -pad;
      const at = VERTEX * target.vertexCount++;
      vertices[at] = from[0] + t * dx + along * cos - across * sin;
      vertices[at + 1] = from[1] + t * dy + along * sin + across * cos;
      vertices[at + 2] = from[2] + t * (to[2] - from[2]) - DEPTH_BIAS;
      vertices[at + 3] = share;
      vertices[at + 4] = along + (corner & 1) * length;
      vertices[at + 5] = across;
      vertices[at + 6] = length;
      vertices[at + 7] = swell / 2;
    }
  };
}

export function segmentPen(target: Triangles, { frame, toScreen }: View, width: number): Pen {
  const add = segmentWriter(target, frame, width);
  return {
    line: (x0, y0, x1, y1) => add(toScreen(x0, y0), toScreen(x1, y1)),
    dot: (x, y) => add(toScreen(x, y), toScreen(x, y), -1, DOT),
    arrow(x0, y0, x1, y1) {
      const [tail, tip] = [toScreen(x0, y0), toScreen(x1, y1)];
      const [dx, dy] = [tip[0] - tail[0], tip[1] - tail[1]];
      const head = Math.min(0.45, ARROW_HEAD / Math.hypot(dx, dy));
      add(tail, tip);
      for (const side of [-0.55, 0.55]) {
        add(tip, [tip[0] - head * (dx + side * dy), tip[1] - head * (dy - side * dx), tip[2]]);
      }
    },
  };
}
