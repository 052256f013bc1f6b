import type { Point } from "../../../solver/point.ts";
import { presence, TAIL_POINTS, type Tracer } from "./swarm.ts";

/** Strokes are batched by opacity, in this many levels. */
const LEVELS = 6;
/** In pixels. A tracer that is shorter than the head's least length is a dot. */
const HEAD = { length: 6, least: 3, halfWidth: 0.42 };
const WIDTH = 1.1;

/** An arrowhead with its point at `tip`. A tail alone, which tapers, would read as an arrow that points upstream. */
function addHead(path: Path2D, [x, y]: Point, behind: Point, tailLength: number, scale: number): void {
  const length = Math.min(HEAD.length * scale, 0.7 * tailLength);
  const gap = Math.hypot(x - behind[0], y - behind[1]);
  if (length < HEAD.least * scale || gap === 0) {
    path.moveTo(x, y);
    return path.arc(x, y, scale, 0, 2 * Math.PI);
  }
  const [dx, dy] = [(length * (x - behind[0])) / gap, (length * (y - behind[1])) / gap];
  path.moveTo(x + dx / 2, y + dy / 2);
  for (const side of [HEAD.halfWidth, -HEAD.halfWidth])
    path.lineTo(x - dx / 2 + side * dy, y - dy / 2 - side * dx);
}

/** Draws each tail fainter towards its end. `blend` runs from the step before (0) to the last (1). */
export function paintSwarm(
  context: CanvasRenderingContext2D,
  swarm: readonly Tracer[],
  blend: number,
  toScreen: (point: Point) => Point,
  scale: number,
): void {
  const [tails, heads] = [0, 1].map(() => Array.from({ length: LEVELS + 1 }, () => new Path2D()));
  for (const tracer of swarm) {
    const { tail } = tracer;
    const places: Point[] = [];
    for (let k = 0; k < tail.length; k += 3) {
      const [to, from] = [tail[k], tail[k + 1] ?? tail[k]];
      places.push(toScreen([from[0] + blend * (to[0] - from[0]), from[1] + blend * (to[1] - from[1])]));
    }
    const levelAt = (k: number) => Math.round(LEVELS * presence(tracer) * (1 - (2 * k) / TAIL_POINTS));
    for (let k = 1; k < places.length; k++) {
      tails[levelAt(k)].moveTo(...places[k - 1]);
      tails[levelAt(k)].lineTo(...places[k]);
    }
    const [tip, end] = [places[0], places[places.length - 1]];
    addHead(heads[levelAt(0)], tip, places[1] ?? tip, Math.hypot(tip[0] - end[0], tip[1] - end[1]), scale);
  }
  context.lineCap = "butt";
  context.lineWidth = WIDTH * scale;
  for (let level = 1; level <= LEVELS; level++) {
    context.globalAlpha = (0.95 * level) / LEVELS;
    context.stroke(tails[level]);
    context.fill(heads[level]);
  }
  context.globalAlpha = 1;
}
