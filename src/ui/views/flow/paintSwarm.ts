import type { Point } from "../../../solver/inputError.ts";
import { presence, TAIL_POINTS, type Tracer } from "./swarm.ts";

/** Strokes are batched by opacity, in this many levels. */
const LEVELS = 6;

/** Draws each tail fainter and thinner towards its end. `blend` runs from the step before (0) to the last (1). */
export function paintSwarm(
  context: CanvasRenderingContext2D,
  swarm: readonly Tracer[],
  blend: number,
  toScreen: (point: Point) => Point,
  scale: number,
): void {
  const paths = Array.from({ length: LEVELS }, () => new Path2D());
  for (const tracer of swarm) {
    const { tail } = tracer;
    const placeOf = (k: number) => {
      const [to, from] = [tail[k], tail[k + 1] ?? tail[k]];
      return toScreen([from[0] + blend * (to[0] - from[0]), from[1] + blend * (to[1] - from[1])]);
    };
    for (let k = 0, head = placeOf(0); k + 2 < tail.length; k += 2) {
      const path = paths[Math.round(LEVELS * presence(tracer) * (1 - k / TAIL_POINTS)) - 1];
      path?.moveTo(...head);
      head = placeOf(k + 2);
      path?.lineTo(...head);
    }
  }
  context.lineCap = "round";
  paths.forEach((path, level) => {
    const strength = (level + 1) / LEVELS;
    context.globalAlpha = 0.95 * strength ** 1.5;
    context.lineWidth = scale * (0.6 + 1.2 * strength);
    context.stroke(path);
  });
}
