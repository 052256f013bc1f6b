import type { Pen } from "../../fields/overlays/overlay.ts";
import { clipSegment, type Rect } from "../lens.ts";
import { type Triangles, VERTEX } from "./buffers.ts";

type Projected = readonly number[];

/** Lifts lines towards the eye, so that the surface that they lie on does not hide them. */
const DEPTH_BIAS = 0.012;
const ARROW_HEAD = 5;

/** A pen that writes one rectangle per segment, in pixels. Segments are cut to `rect` in float64 first. */
export function segmentPen(
  target: Triangles,
  rect: Rect,
  width: number,
  project: (x: number, y: number) => Projected,
): Pen {
  const pad = width / 2 + 2;

  function add(from: Projected, to: Projected): void {
    const part = clipSegment(rect, from, to, pad);
    if (!part) return;
    const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
    const whole = Math.hypot(dx, dy);
    const [cos, sin] = whole ? [dx / whole, dy / whole] : [1, 0];
    const length = whole * (part.end - part.start);
    target.reserve(4, 6);
    const first = target.vertexCount;
    for (let corner = 0; corner < 4; corner++) {
      const [share, along] = corner & 1 ? [part.end, pad] : [part.start, -pad];
      const across = corner & 2 ? pad : -pad;
      const x = from[0] + share * dx + along * cos - across * sin;
      const y = from[1] + share * dy + along * sin + across * cos;
      const depth = from[2] + share * (to[2] - from[2]) - DEPTH_BIAS;
      target.vertices.set(
        [x, y, depth, 0, along + (corner & 1) * length, across, length],
        VERTEX * target.vertexCount++,
      );
    }
    for (const corner of [0, 1, 2, 1, 3, 2]) target.indices[target.indexCount++] = first + corner;
  }

  return {
    line: (x0, y0, x1, y1) => add(project(x0, y0), project(x1, y1)),
    dot: (x, y) => add(project(x, y), project(x, y)),
    arrow(x0, y0, x1, y1) {
      const [tail, tip] = [project(x0, y0), project(x1, y1)];
      const [dx, dy] = [tip[0] - tail[0], tip[1] - tail[1]];
      const head = Math.min(0.45, ARROW_HEAD / Math.hypot(dx, dy));
      add(tail, tip);
      for (const side of [-0.55, 0.55]) {
        add(tip, [tip[0] - head * (dx + side * dy), tip[1] - head * (dy - side * dx), tip[2]]);
      }
    },
  };
}
