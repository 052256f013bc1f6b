/** Positions x₀ of the circle: equal steps, and samples that close in on each sliver. */
import { sliverPositions } from "../scenes/slivers.ts";
import { SCHEMA } from "../settings/schema.ts";
import type { StudyPlot } from "./study.ts";

interface Sample {
  x0: number;
  atSliver: boolean;
}

/** The distances from a sliver at which it is sampled from both sides. */
export const CLOSING_IN = [0, 1e-5, 1e-4];

const tidy = (x0: number) => Number(x0.toFixed(6));

/** In rising order, from 0 to `last`. */
export function sampleX0(H: number, step: number, last: number, distances: readonly number[]): Sample[] {
  const steps = Array.from({ length: Math.round(last / step) + 1 }, (_, k) => tidy(k * step));
  const near = sliverPositions({ H, y0: SCHEMA.y0.fallback, radius: SCHEMA.radius.fallback })
    .flatMap((x0) => distances.flatMap((distance) => [tidy(x0 - distance), tidy(x0 + distance)]))
    .filter((x0) => x0 >= 0 && x0 <= last);
  return [...new Set([...steps, ...near])]
    .sort((a, b) => a - b)
    .map((x0) => ({ x0, atSliver: !steps.includes(x0) }));
}

/** Points arrive in any order, and the line joins those that are there. */
export const known = <Point extends { y: number }>(points: Point[]): Point[] =>
  points.filter(({ y }) => Number.isFinite(y));

export function aspectStrip(title: string, x: StudyPlot["x"], series: StudyPlot["series"]): StudyPlot {
  return { title, shape: "strip", x, y: { label: "aspect ratio", log: true }, series };
}
