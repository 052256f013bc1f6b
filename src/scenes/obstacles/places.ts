import type { Point } from "../../solver/point.ts";

const MOST_MARKS = 12;

/** A few of the places, no two nearer than `distance`, which grows until they stand for all. */
export function spreadOut(places: readonly Point[], distance = 0.15): Point[] {
  const kept: Point[] = [];
  for (const place of places) {
    if (kept.some(([x, y]) => Math.hypot(x - place[0], y - place[1]) < distance)) continue;
    if (kept.push(place) > MOST_MARKS) return spreadOut(places, 1.5 * distance);
  }
  return kept;
}
